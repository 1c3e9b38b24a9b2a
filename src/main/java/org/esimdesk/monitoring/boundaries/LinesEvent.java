package org.esimdesk.monitoring.boundaries;

import java.util.List;
import org.esimdesk.engineering.atlas.OfficialLines;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.web.resources.FileRejection;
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
