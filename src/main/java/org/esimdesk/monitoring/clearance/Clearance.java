package org.esimdesk.monitoring.clearance;

import java.time.Instant;
import java.util.List;
import org.esimdesk.engineering.atlas.MapIdentity;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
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
