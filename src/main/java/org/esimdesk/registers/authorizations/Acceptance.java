package org.esimdesk.registers.authorizations;

import java.util.List;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.shared.fields.Ref;
import org.jspecify.annotations.Nullable;

/**
 * How far the network's side stands behind a grant. A grant always holds for its grantor's territory, but it gives power
 * over the network's terminals only as far as that side asked for it or accepted it.
 *
 * @param terms those that were accepted, if any were
 */
public record Acceptance(AcceptanceStatus status, @Nullable AuthorizationTerms terms) {
    public enum AcceptanceStatus {
        ACCEPTED,
        /** Nobody was asked: the grant is of format 1, or was entered by the Bureau or by the network's recorder. */
        PRESUMED,
        AWAITED,
        CONTESTED
    }

    /** @param terminal absent for the network as a whole */
    public boolean covers(@Nullable Terminal terminal) {
        return terms != null && (terminal == null || (terms.kind() == terminal.kind() && terms.lists(terminal.id())));
    }

    /** Whether these terms name a terminal that the accepted ones do not. */
    boolean fallsShortOf(AuthorizationTerms other) {
        return terms == null
                || terms.kind() != other.kind()
                || (other.terminals().isEmpty()
                        ? !terms.terminals().isEmpty()
                        : !other.terminals().stream().allMatch(terminal -> terms.lists(terminal.id())));
    }

    /** The ids of the terminals that both these terms and the accepted ones name. An empty id stands for all. */
    List<String> fleet(AuthorizationTerms present) {
        AuthorizationTerms accepted = terms;
        if (accepted == null || accepted.kind() != present.kind()) {
            return List.of();
        }
        List<Ref> listed = (present.terminals().isEmpty() ? accepted : present).terminals();
        return listed.isEmpty()
                ? List.of("")
                : listed.stream()
                        .map(Ref::id)
                        .filter(accepted::lists)
                        .distinct()
                        .toList();
    }

    boolean settled() {
        return status == AcceptanceStatus.ACCEPTED || status == AcceptanceStatus.PRESUMED;
    }

    /** @param present the authorization's terms after the event */
    Acceptance after(AuthorizationEvent event, AuthorizationTerms present) {
        if (event instanceof AuthorizationEvent.AcceptanceAwaited awaited) {
            return new Acceptance(AcceptanceStatus.AWAITED, awaited.wholly() ? null : terms);
        } else if (event instanceof AuthorizationEvent.Accepted) {
            return new Acceptance(AcceptanceStatus.ACCEPTED, present);
        } else if (event instanceof AuthorizationEvent.Contested) {
            return new Acceptance(AcceptanceStatus.CONTESTED, status == AcceptanceStatus.PRESUMED ? null : terms);
        }
        return settled() ? new Acceptance(status, present) : this;
    }
}
