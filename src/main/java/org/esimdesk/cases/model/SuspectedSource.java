package org.esimdesk.cases.model;

import java.util.List;
import java.util.Objects;
import org.esimdesk.registers.networks.Assignment;
import org.esimdesk.shared.fields.Labelled;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/**
 * A terminal, or only a network, that is said to cause the interference, with what the registers said of it then.
 *
 * @param assignments the network's, with their status
 * @param authorizedByAffected whether the affected administration had itself authorized it (resolves 3)
 * @param otherAuthorizers for a network alone, those that had authorized it and were not picked
 */
public record SuspectedSource(
        @Nullable Ref terminal,
        @Nullable EsimKind kind,
        Ref network,
        @Nullable Party recordedBy,
        List<Assignment> assignments,
        boolean authorizedByAffected,
        List<Party> otherAuthorizers)
        implements Labelled {
    @Override
    public Object label() {
        return terminal == null
                ? Phrase.of("cases.source-network", network)
                : Phrase.of("cases.source-terminal", terminal, network);
    }

    boolean sameAs(SuspectedSource other) {
        return network.id().equals(other.network.id())
                && Objects.equals(
                        terminal == null ? null : terminal.id(), other.terminal == null ? null : other.terminal.id());
    }

    /** Whether No. 11.42 applies to an emission in this band. */
    boolean uncoordinatedIn(Band band) {
        return assignments.stream()
                .anyMatch(assignment -> assignment.status() == Assignment.AssignmentStatus.COORDINATION_INCOMPLETE
                        && assignment.band().overlaps(band));
    }

    SuspectedSource judgedAs(SuspectedSource earlier) {
        return new SuspectedSource(
                terminal,
                earlier.kind,
                network,
                recordedBy,
                earlier.assignments,
                earlier.authorizedByAffected,
                otherAuthorizers);
    }
}
