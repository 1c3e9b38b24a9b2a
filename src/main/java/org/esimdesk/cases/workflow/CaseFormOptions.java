package org.esimdesk.cases.workflow;

import java.util.Arrays;
import org.esimdesk.cases.mitigation.MeasureRule;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseOutcome;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.RecordedAct;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.RecordContext;

/** The choices that a case's forms offer, where they follow from the case alone. */
public final class CaseFormOptions {
    private static final int EXCERPT = 80;

    private CaseFormOptions() {}

    public static FormOptions unansweredRequests(RecordContext<Case> context) {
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

    public static FormOptions otherParties(RecordContext<Case> context) {
        return FormOptions.NONE.chooseParty(
                "to",
                context.state()
                        .parties()
                        .where(party -> party.active()
                                && !party.party().equals(context.metadata().acting())));
    }

    public static FormOptions respondingParties(RecordContext<Case> context) {
        return FormOptions.NONE.chooseParty(
                "administration", context.state().parties().responding());
    }

    public static FormOptions respondingRoles(RecordContext<Case> unused) {
        return FormOptions.NONE.choose("role", Filter.choices(CaseRole.AUTHORIZING, CaseRole.NOTIFYING));
    }

    public static FormOptions privacy(RecordContext<Case> context) {
        return context.metadata().recordedForAnother() ? FormOptions.NONE.hide("private") : FormOptions.NONE;
    }

    public static FormOptions measures(MeasureRule rule, Case it, EventMetadata metadata) {
        return FormOptions.NONE.choose(
                "measure",
                rule.open(it, metadata.acting()).stream().map(Measure::choice).toList());
    }

    public static FormOptions outcomes(RecordContext<Case> context) {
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

    public static FormOptions unreviewedActs(RecordContext<Case> context) {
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
