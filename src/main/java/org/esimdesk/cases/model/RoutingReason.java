package org.esimdesk.cases.model;

import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Labelled;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Why a party is in a case. Of an authorization it tells only the period.
 *
 * @param recordedBy the party that recorded the register entry on which this rests
 */
public record RoutingReason(
        Basis basis,
        @Nullable Ref subject,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil,
        @Nullable Party recordedBy)
        implements Labelled {
    public enum Basis {
        REPORTED,
        NOTIFIED_NETWORK,
        OPERATES_NETWORK,
        AUTHORIZED_TERMINAL,
        AUTHORIZED_NETWORK,
        NAMED_BY_HAND,
        INFORMED,
        ASKED_TO_ASSIST
    }

    public static RoutingReason of(Basis basis) {
        return new RoutingReason(basis, null, null, null, null);
    }

    @Override
    public Object label() {
        Phrase ground = Phrase.of(
                "basis." + Names.kebab(basis),
                Stream.of(subject, validFrom, validUntil)
                        .filter(Objects::nonNull)
                        .toArray());
        return recordedBy == null ? ground : Phrase.of("cases.ground-recorded", ground, recordedBy);
    }
}
