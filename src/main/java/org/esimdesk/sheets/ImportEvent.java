package org.esimdesk.sheets;

import org.esimdesk.desks.FileRejection;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Internal;
import org.esimdesk.fields.Prose;
import org.esimdesk.parties.Language;
import org.esimdesk.tracks.DateOrder;
import org.jspecify.annotations.Nullable;

/** All that can happen to a file that is given for import. */
sealed interface ImportEvent {
    record Uploaded(
            RegisterSheets.ImportTarget register,
            FileRef file,
            @Prose @Nullable String reason,
            @Nullable DateOrder dateOrder,
            @Nullable String encoding,
            @Internal Language language)
            implements ImportEvent {}

    /** @param report each row's effect */
    record Previewed(@Internal ImportCounts tally, @Internal FileRef report) implements ImportEvent {}

    record Confirmed() implements ImportEvent {}

    record Finished(@Internal ImportCounts tally, @Internal FileRef report) implements ImportEvent {}

    record Stopped(@Internal FileRejection rejection) implements ImportEvent {}

    record Discarded() implements ImportEvent {}
}
