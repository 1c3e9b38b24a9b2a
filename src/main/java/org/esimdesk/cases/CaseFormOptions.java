package org.esimdesk.cases;

import java.util.Arrays;
import org.esimdesk.desks.Filter;
import org.esimdesk.desks.RecordContext;
import org.esimdesk.forms.FormOptions;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.store.EventMetadata;

/** The choices that a case's forms offer, where they follow from the case alone. */
final class CaseFormOptions {
    private static final int EXCERPT = 80;

    private CaseFormOptions() {}

    static FormOptions unansweredRequests(RecordContext<Case> context) {
        return FormOptions.NONE.choose(
                "request",
                context.state().requests().unanswered().stream()
                        .filter(request ->
                                request.to().equals(context.metadata().acting()))
                        .map(request -> new Choice(
                                request.id(),
                                Phrase.of(
                                        "cases.request-choice", request.id(), request.from(), excerpt(request.text()))))
                        .toList());
    }

    static FormOptions otherParties(RecordContext<Case> context) {
        return FormOptions.NONE.chooseParty(
                "to",
                context.state()
                        .parties()
                        .where(party -> party.active()
                                && !party.party().equals(context.metadata().acting())));
    }

    static FormOptions respondingParties(RecordContext<Case> context) {
        return FormOptions.NONE.chooseParty(
                "administration", context.state().parties().responding());
    }

    static FormOptions respondingRoles(RecordContext<Case> unused) {
        return FormOptions.NONE.choose("role", Filter.choices(CaseRole.AUTHORIZING, CaseRole.NOTIFYING));
    }

    static FormOptions privacy(RecordContext<Case> context) {
        return context.metadata().recordedForAnother() ? FormOptions.NONE.hide("private") : FormOptions.NONE;
    }

    static FormOptions measures(MeasureRule rule, Case it, EventMetadata metadata) {
        return FormOptions.NONE.choose(
                "measure",
                rule.open(it, metadata.acting()).stream().map(Measure::choice).toList());
    }

    static FormOptions outcomes(RecordContext<Case> context) {
        boolean bureau = context.metadata().acting().isBureau();
        FormOptions options = FormOptions.NONE.choose(
                "outcome",
                Filter.choices(Arrays.stream(CaseOutcome.values())
                        .filter(outcome -> bureau == (outcome == CaseOutcome.LAPSED))
                        .filter(outcome -> !outcome.needsCompletedMeasure()
                                || context.state().measures().anyCounts())
                        .toArray(CaseOutcome[]::new)));
        return bureau ? options.hide("case") : options;
    }

    static FormOptions unreviewedActs(RecordContext<Case> context) {
        return FormOptions.NONE.choose(
                "record",
                CaseRules.unreviewed(context.state(), context.actor().party()).stream()
                        .map(RecordedAct::choice)
                        .toList());
    }

    private static String excerpt(String text) {
        return text.codePointCount(0, text.length()) <= EXCERPT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, EXCERPT)) + "…";
    }
}
