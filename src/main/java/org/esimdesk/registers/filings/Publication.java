package org.esimdesk.registers.filings;

import java.time.LocalDate;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;

/**
 * A finding as the Bureau's circular, the BR IFIC, published it.
 *
 * @param recordedBy the party that copied it from the circular, where the Bureau has no accounts
 */
public record Publication(
        Finding finding,
        @Prose @Nullable String reason,
        String circular,
        LocalDate circularDate,
        @Nullable Party recordedBy) {}
