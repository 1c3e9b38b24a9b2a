package org.esimdesk.registers.imports;

import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.web.resources.FileRejection;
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
