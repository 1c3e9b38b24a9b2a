package org.esimdesk.cases;

import java.util.Arrays;
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Filter;
import org.esimdesk.forms.Offers;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.Stamp;

/** The choices that a case's forms offer, where they follow from the case alone. */
final class CaseOffers {
    private static final int EXCERPT = 80;

    private CaseOffers() {}

    static Offers unansweredRequests(Attempt<Case> attempt) {
        return Offers.NONE.choose(
                "request",
                attempt.state().inquiries().unanswered().stream()
                        .filter(inquiry -> inquiry.to().equals(attempt.stamp().acting()))
                        .map(inquiry -> new Choice(
                                inquiry.id(),
                                Phrase.of(
                                        "cases.request-choice", inquiry.id(), inquiry.from(), excerpt(inquiry.text()))))
                        .toList());
    }

    static Offers otherParties(Attempt<Case> attempt) {
        return Offers.NONE.chooseParty(
                "to",
                attempt.state()
                        .parties()
                        .where(party -> party.active()
                                && !party.party().equals(attempt.stamp().acting())));
    }

    static Offers respondingParties(Attempt<Case> attempt) {
        return Offers.NONE.chooseParty(
                "administration", attempt.state().parties().responding());
    }

    static Offers respondingRoles(Attempt<Case> unused) {
        return Offers.NONE.choose("role", Filter.choices(CaseRole.AUTHORIZING, CaseRole.NOTIFYING));
    }

    static Offers privacy(Attempt<Case> attempt) {
        return attempt.stamp().recordedForAnother() ? Offers.NONE.hide("private") : Offers.NONE;
    }

    static Offers measures(MeasureRule rule, Case it, Stamp stamp) {
        return Offers.NONE.choose(
                "measure",
                rule.open(it, stamp.acting()).stream().map(Measure::choice).toList());
    }

    static Offers outcomes(Attempt<Case> attempt) {
        boolean bureau = attempt.stamp().acting().isBureau();
        Offers offers = Offers.NONE.choose(
                "outcome",
                Filter.choices(Arrays.stream(CaseOutcome.values())
                        .filter(outcome -> bureau == (outcome == CaseOutcome.LAPSED))
                        .filter(outcome -> !outcome.needsCompletedMeasure()
                                || attempt.state().measures().anyCounts())
                        .toArray(CaseOutcome[]::new)));
        return bureau ? offers.hide("case") : offers;
    }

    static Offers unreviewedActs(Attempt<Case> attempt) {
        return Offers.NONE.choose(
                "record",
                CaseRules.unreviewed(attempt.state(), attempt.actor().party()).stream()
                        .map(RecordedAct::choice)
                        .toList());
    }

    private static String excerpt(String text) {
        return text.codePointCount(0, text.length()) <= EXCERPT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, EXCERPT)) + "…";
    }
}
