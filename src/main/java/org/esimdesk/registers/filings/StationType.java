package org.esimdesk.registers.filings;

import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;

/**
 * A filing as terminals, authorizations and cases know it.
 *
 * @param mayOpen whether the reader can open the filing itself
 * @param assessment absent for a draft
 */
public record StationType(
        Ref filing,
        boolean mayOpen,
        FilingStatus status,
        Station station,
        @Nullable Assessment assessment,
        @Nullable Publication publication) {}
