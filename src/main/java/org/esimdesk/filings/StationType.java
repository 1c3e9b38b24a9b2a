package org.esimdesk.filings;

import org.esimdesk.annexes.Assessment;
import org.esimdesk.fields.Ref;
import org.esimdesk.stations.Station;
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
