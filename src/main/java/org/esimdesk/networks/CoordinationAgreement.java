package org.esimdesk.networks;

import org.esimdesk.fields.Between;
import org.esimdesk.parties.Party;
import org.jspecify.annotations.Nullable;

/** An agreement that the network's ESIMs must keep (resolves 1.1.3), with any cap that it sets on power density. */
public record CoordinationAgreement(
        Party administration,
        String reference,
        @Between(min = -120, max = 0) @Nullable Double maxDensityDbwHz) {}
