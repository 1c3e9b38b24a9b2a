package org.esimdesk.clearance;

import java.time.Instant;
import java.util.List;
import org.esimdesk.fields.Ref;
import org.esimdesk.maps.MapIdentity;
import org.esimdesk.parties.Party;
import org.esimdesk.refusal.Provision;
import org.jspecify.annotations.Nullable;

/**
 * The answer to "may it transmit here?".
 *
 * @param reasons the gravest first
 */
record Clearance(
        Permission answer,
        Ref terminal,
        Instant time,
        List<String> territories,
        List<Reason> reasons,
        MapIdentity map) {
    enum Permission {
        YES,
        WITH_CONDITIONS,
        NO
    }

    /** @param text in the reader's language */
    record Reason(
            Permission answer,
            @Nullable Provision provision,
            @Nullable Party administration,
            String text) {}
}
