package org.esimdesk.registers.authorizations;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esimdesk.registers.Days;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * What an authorization allows. Its days are whole days in UTC, both included.
 *
 * @param terminals none means all of the network's terminals of this kind
 * @param recordedAssignmentsOnly the condition of recognizing a)
 */
public record AuthorizationTerms(
        String holder,
        Ref network,
        EsimKind kind,
        List<Ref> terminals,
        List<Band> ranges,
        LocalDate validFrom,
        LocalDate validUntil,
        boolean recordedAssignmentsOnly,
        @Prose @Nullable String conditions) {
    Instant start() {
        return new Days(validFrom, validUntil).start();
    }

    Instant end() {
        return new Days(validFrom, validUntil).end();
    }

    boolean name(Terminal terminal, Instant when) {
        return terminal.kind() == kind
                && terminal.networks().at(when).id().equals(network.id())
                && lists(terminal.id());
    }

    AuthorizationTerms until(LocalDate day) {
        return new AuthorizationTerms(
                holder, network, kind, terminals, ranges, validFrom, day, recordedAssignmentsOnly, conditions);
    }

    /** The ranges that break the condition of recognizing a), as the network stands. */
    List<Band> unrecordedOn(Network present) {
        List<Band> recorded = present.particulars().bands(Assignment.AssignmentStatus.RECORDED);
        return ranges.stream()
                .filter(range -> recordedAssignmentsOnly && !range.coveredBy(recorded))
                .toList();
    }

    void checkConditionOn(Network present) {
        List<Band> unrecorded = unrecordedOn(present);
        if (!unrecorded.isEmpty()) {
            throw Refusal.invalid("ranges", "assignment-not-recorded", unrecorded, present.name())
                    .under(Provision.RECOGNIZING_A);
        }
    }

    boolean lists(String terminal) {
        return terminals.isEmpty()
                || terminals.stream().anyMatch(listed -> listed.id().equals(terminal));
    }
}
