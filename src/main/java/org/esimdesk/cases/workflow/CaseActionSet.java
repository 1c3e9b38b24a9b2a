package org.esimdesk.cases.workflow;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRule;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;

/** The actions of one stage of a case. Each action joins a form, the rule that offers it, and the command that it sends. */
public abstract class CaseActionSet {
    protected final CaseGateway gateway;

    protected CaseActionSet(CaseGateway gateway) {
        this.gateway = gateway;
    }

    public abstract List<Action<Case, ?>> actions();

    /** An act that all parties see, that may have been done earlier or by letter, and whose form is its command. */
    protected final <I extends Record> Action<Case, I> act(Class<I> command, CaseRule rule) {
        return act(command, rule, gateway::send);
    }

    /** The same, where the command has to be made from the form. */
    protected static <I extends Record> Action<Case, I> act(
            Class<I> form, CaseRule rule, BiConsumer<RecordContext<Case>, I> effect) {
        return own(form, rule, effect).with(Action.Trait.DATED, Action.Trait.RECORDABLE);
    }

    /** An act that a party does itself, here and now. */
    protected static <I extends Record> Action<Case, I> own(
            Class<I> form, CaseRule rule, BiConsumer<RecordContext<Case>, I> effect) {
        return Action.unless(form, context -> rule.refusal(context.state(), context.metadata()), effect);
    }

    /** Warns of the confirmed holds that a closure or a release leaves standing. An unconfirmed order ends with it. */
    protected static FormOptions warnOfHolds(FormOptions options, Case it) {
        FormOptions warned = options;
        for (Measure held : it.measures().where(measure -> measure.held() && !measure.open())) {
            warned = warned.warning(
                    Phrase.of("cases.hold-stays", requireNonNull(held.order()).terminal(), held.owner()));
        }
        return warned;
    }
}
