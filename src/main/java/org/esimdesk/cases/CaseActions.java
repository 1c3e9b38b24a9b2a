package org.esimdesk.cases;

import static org.esimdesk.web.resources.Action.Trait.ASIDE;
import static org.esimdesk.web.resources.Action.Trait.DATED;
import static org.esimdesk.web.resources.Action.Trait.RECORDABLE;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esimdesk.cases.annotations.Assignees;
import org.esimdesk.cases.annotations.CaseAnnotations;
import org.esimdesk.cases.cooperation.ContactNaming;
import org.esimdesk.cases.cooperation.ReportMailing;
import org.esimdesk.cases.mitigation.MeasureRule;
import org.esimdesk.cases.mitigation.MeasureTaking;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseRules;
import org.esimdesk.cases.reporting.SourceActions;
import org.esimdesk.cases.shortcuts.ReusableAnswers;
import org.esimdesk.cases.workflow.CaseCommand.AbandonMeasure;
import org.esimdesk.cases.workflow.CaseCommand.Acknowledge;
import org.esimdesk.cases.workflow.CaseCommand.AddParty;
import org.esimdesk.cases.workflow.CaseCommand.Close;
import org.esimdesk.cases.workflow.CaseCommand.CompleteMeasure;
import org.esimdesk.cases.workflow.CaseCommand.ConfirmOrder;
import org.esimdesk.cases.workflow.CaseCommand.ConfirmRecord;
import org.esimdesk.cases.workflow.CaseCommand.DeclineOrder;
import org.esimdesk.cases.workflow.CaseCommand.DisownRecord;
import org.esimdesk.cases.workflow.CaseCommand.Dispute;
import org.esimdesk.cases.workflow.CaseCommand.EnableTransmission;
import org.esimdesk.cases.workflow.CaseCommand.InformBureau;
import org.esimdesk.cases.workflow.CaseCommand.JoinMeasure;
import org.esimdesk.cases.workflow.CaseCommand.Message;
import org.esimdesk.cases.workflow.CaseCommand.ProvideInformation;
import org.esimdesk.cases.workflow.CaseCommand.ReleaseParty;
import org.esimdesk.cases.workflow.CaseCommand.Reopen;
import org.esimdesk.cases.workflow.CaseCommand.ReportPersisting;
import org.esimdesk.cases.workflow.CaseCommand.RequestAssistance;
import org.esimdesk.cases.workflow.CaseCommand.RequestInformation;
import org.esimdesk.cases.workflow.CaseCommand.Share;
import org.esimdesk.cases.workflow.CaseFormOptions;
import org.esimdesk.cases.workflow.CaseGateway;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every action of a case: its form, its rule and its command. */
@Component
class CaseActions {
    record Note(@Prose String text) {}

    record Attach(
            FileRef file,
            @Prose @Nullable String text,
            @Named("private") boolean kept) {}

    record Link(
            @Named("case") String other, @Prose @Nullable String text) {}

    private final CaseGateway gateway;
    private final SourceActions sourcing;
    private final MeasureTaking mitigation;
    private final CaseAnnotations annotations;
    private final ContactNaming naming;
    private final Assignees assignees;
    private final ReusableAnswers answers;
    private final List<Action<Case, ?>> all;

    CaseActions(
            CaseGateway gateway,
            SourceActions sourcing,
            MeasureTaking mitigation,
            CaseAnnotations annotations,
            ContactNaming naming,
            ReportMailing mailing,
            Assignees assignees,
            ReusableAnswers answers) {
        this.gateway = gateway;
        this.sourcing = sourcing;
        this.mitigation = mitigation;
        this.annotations = annotations;
        this.naming = naming;
        this.assignees = assignees;
        this.answers = answers;
        this.all = Stream.of(
                        cooperation(),
                        List.<Action<Case, ?>>of(mailing.action()),
                        measures(),
                        closure(),
                        housekeeping())
                .flatMap(List::stream)
                .<Action<Case, ?>>map(this::withAnswers)
                .toList();
    }

    List<Action<Case, ?>> all() {
        return all;
    }

    /** Any form with a text can take one of the party's reusable answers. */
    private Action<Case, ?> withAnswers(Action<Case, ?> action) {
        return Field.of(action.input()).stream().anyMatch(field -> field.name().equals(FormOptions.Snippet.FIELD))
                ? action.offering(context -> action.options()
                        .apply(context)
                        .inserting(answers.of(context.actor().party())))
                : action;
    }

    private List<Action<Case, ?>> cooperation() {
        return List.of(
                act(Acknowledge.class, CaseRules::requireUnacknowledged),
                act(ProvideInformation.class, CaseRules::requireUnansweredRequest)
                        .offering(CaseFormOptions::unansweredRequests),
                act(Message.class, CaseRules::requirePartyToOpenCase),
                act(RequestInformation.class, CaseRules::requireSomebodyToAsk).offering(CaseFormOptions::otherParties),
                Action.of(
                                Note.class,
                                when(CaseRules::requireParty),
                                (context, note) -> annotations.note(context, note.text(), null))
                        .with(ASIDE),
                act(Attach.class, CaseRules::requirePartyToOpenCase, this::attach)
                        .with(ASIDE)
                        .offering(CaseFormOptions::privacy));
    }

    private List<Action<Case, ?>> measures() {
        return List.of(
                act(MeasureTaking.TakeMeasure.class, CaseRules::requireResponding, mitigation::take)
                        .offering(mitigation::offers),
                onMeasure(JoinMeasure.class, MeasureRule.JOIN),
                onMeasure(CompleteMeasure.class, MeasureRule.COMPLETE),
                onMeasure(ConfirmOrder.class, MeasureRule.ANSWER_ORDER),
                onMeasure(DeclineOrder.class, MeasureRule.ANSWER_ORDER),
                onMeasure(AbandonMeasure.class, MeasureRule.ABANDON),
                // Judged on the present state: a released party's frozen view would show its hold for ever.
                Action.of(
                                EnableTransmission.class,
                                (RecordContext<Case> context) ->
                                        MeasureRule.LIFT_HOLD.check(gateway.present(context.id()), context.metadata()),
                                gateway::send)
                        .with(DATED)
                        .offering(context -> CaseFormOptions.measures(
                                MeasureRule.LIFT_HOLD, gateway.present(context.id()), context.metadata())));
    }

    private List<Action<Case, ?>> closure() {
        return List.of(
                act(Close.class, CaseRules::requireRightToClose, this::close).offering(CaseFormOptions::outcomes),
                act(ReportPersisting.class, CaseRules::requireSomethingToVerify),
                act(Reopen.class, CaseRules::requireRightToReopen));
    }

    private List<Action<Case, ?>> housekeeping() {
        return List.of(
                act(SourceActions.IdentifySource.class, CaseRules::requirePartyToOpenCase, sourcing::identify)
                        .offering(sourcing::offers),
                act(SourceActions.Amend.class, CaseRules::requireAffectedInOpenCase, sourcing::amend)
                        .amending(SourceActions.Amend::unchanged)
                        .offering(sourcing::offers),
                act(ContactNaming.NameContact.class, CaseRules::requireResponding, naming::name)
                        .offering(naming::offers),
                act(Dispute.class, CaseRules::requireResponding),
                act(AddParty.class, CaseRules::requireAdministrationOrBureau)
                        .offering(CaseFormOptions::respondingRoles),
                act(ReleaseParty.class, CaseRules::requireSomebodyToRelease)
                        .offering(CaseFormOptions::respondingParties),
                act(RequestAssistance.class, CaseRules::requireAdministrationInOpenCase),
                act(InformBureau.class, CaseRules::requireAdministration),
                Action.of(Assignees.Assign.class, when(CaseRules::requirePartyToOpenCase), assignees::assign)
                        .with(ASIDE)
                        .amending(assignees::current)
                        .offering(assignees::offers),
                Action.of(
                                Link.class,
                                when(CaseRules::requireAffected),
                                (context, link) -> annotations.link(context, link.other(), false, link.text()))
                        .with(ASIDE),
                Action.of(ConfirmRecord.class, when(CaseRules::requireActToReview), gateway::send)
                        .offering(CaseFormOptions::unreviewedActs),
                Action.of(DisownRecord.class, when(CaseRules::requireActToReview), gateway::send)
                        .offering(CaseFormOptions::unreviewedActs));
    }

    private void attach(RecordContext<Case> context, Attach attach) {
        if (!attach.kept()) {
            gateway.send(context, new Share(attach.file(), attach.text()));
        } else if (context.metadata().recordedForAnother()) {
            throw Refusal.forbidden("not-recordable");
        } else {
            annotations.note(context, attach.text(), attach.file());
        }
    }

    private void close(RecordContext<Case> context, Close close) {
        gateway.send(context, close);
        if (close.duplicated() != null) {
            annotations.link(context, close.duplicated(), true, null);
        }
    }

    private <I extends Record> Action<Case, I> onMeasure(Class<I> input, MeasureRule rule) {
        return act(input, rule::check)
                .offering(context -> CaseFormOptions.measures(rule, context.state(), context.metadata()));
    }

    private <I extends Record> Action<Case, I> act(Class<I> input, BiConsumer<Case, EventMetadata> rule) {
        return act(input, rule, gateway::send);
    }

    /** An act that all parties see, and that may have been done earlier or by letter. */
    private static <I extends Record> Action<Case, I> act(
            Class<I> input, BiConsumer<Case, EventMetadata> rule, BiConsumer<RecordContext<Case>, I> effect) {
        return Action.of(input, when(rule), effect).with(DATED, RECORDABLE);
    }

    private static Consumer<RecordContext<Case>> when(BiConsumer<Case, EventMetadata> rule) {
        return context -> rule.accept(context.state(), context.metadata());
    }
}
