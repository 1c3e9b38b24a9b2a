package org.esimdesk.cases.model;

import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;

/** The rules that the stages of a case share. Each asks "is it yours to do?" before "can it be done now?". */
public final class CaseRules {
    public static final CaseRule OPEN =
            CaseRule.requiring((it, act) -> it.stage() != Stage.CLOSED, () -> Refusal.conflict("case-closed"));

    /** Both the party whose act it is and the one that records it must still be in the case. */
    public static final CaseRule PARTY = CaseRule.requiring(
            (it, act) -> it.parties().includes(act.acting()) && it.parties().includes(act.party()),
            () -> Refusal.forbidden("released"));

    public static final CaseRule PARTY_WHILE_OPEN = PARTY.and(OPEN);

    /** An authorizing or notifying administration. */
    public static final CaseRule RESPONDING_WHILE_OPEN = PARTY.and(
                    (it, act) -> it.parties().find(act.acting()).orElseThrow().responding(),
                    () -> Refusal.forbidden("only-responding").under(Provision.RESOLVES_4))
            .and(OPEN);

    public static final CaseRule ADMINISTRATION =
            PARTY.and((it, act) -> act.acting().isAdministration(), () -> Refusal.forbidden("only-administrations"));

    public static final CaseRule ADMINISTRATION_WHILE_OPEN = ADMINISTRATION.and(OPEN);

    public static final CaseRule ADMINISTRATION_OR_BUREAU_WHILE_OPEN =
            (it, act) -> (act.acting().isBureau() ? PARTY_WHILE_OPEN : ADMINISTRATION_WHILE_OPEN).refusal(it, act);

    public static final CaseRule AFFECTED = PARTY.and(
            (it, act) -> act.acting().equals(it.parties().affected()),
            () -> Refusal.forbidden("only-affected").under(Provision.RESOLVES_4));

    public static final CaseRule AFFECTED_WHILE_OPEN = AFFECTED.and(OPEN);

    private CaseRules() {}
}
