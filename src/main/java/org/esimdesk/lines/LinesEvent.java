package org.esimdesk.lines;

import java.util.List;
import org.esimdesk.desks.FileRejection;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Internal;
import org.esimdesk.fields.Prose;
import org.esimdesk.maps.OfficialLines;
import org.esimdesk.parties.Language;
import org.jspecify.annotations.Nullable;

/** All that can happen to a file of official lines. */
sealed interface LinesEvent {
    record Uploaded(
            String name,
            FileRef file,
            OfficialLines.@Nullable LineKind polygonsAre,
            @Internal Language language) implements LinesEvent {}

    record Accepted(@Internal List<OfficialLines.Replaced> replaced) implements LinesEvent {}

    record Rejected(@Internal FileRejection rejection) implements LinesEvent {}

    record Withdrawn(@Prose String reason) implements LinesEvent {}
}
