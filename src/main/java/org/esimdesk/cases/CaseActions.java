package org.esimdesk.cases;

import static org.esimdesk.desks.Action.Trait.ASIDE;
import static org.esimdesk.desks.Action.Trait.DATED;
import static org.esimdesk.desks.Action.Trait.RECORDABLE;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.esimdesk.cases.CaseCommand.AbandonMeasure;
import org.esimdesk.cases.CaseCommand.Acknowledge;
import org.esimdesk.cases.CaseCommand.AddParty;
import org.esimdesk.cases.CaseCommand.Close;
import org.esimdesk.cases.CaseCommand.CompleteMeasure;
import org.esimdesk.cases.CaseCommand.ConfirmOrder;
import org.esimdesk.cases.CaseCommand.ConfirmRecord;
import org.esimdesk.cases.CaseCommand.DeclineOrder;
import org.esimdesk.cases.CaseCommand.DisownRecord;
import org.esimdesk.cases.CaseCommand.Dispute;
import org.esimdesk.cases.CaseCommand.EnableTransmission;
import org.esimdesk.cases.CaseCommand.InformBureau;
import org.esimdesk.cases.CaseCommand.JoinMeasure;
import org.esimdesk.cases.CaseCommand.Message;
import org.esimdesk.cases.CaseCommand.ProvideInformation;
import org.esimdesk.cases.CaseCommand.ReleaseParty;
import org.esimdesk.cases.CaseCommand.Reopen;
import org.esimdesk.cases.CaseCommand.ReportPersisting;
import org.esimdesk.cases.CaseCommand.RequestAssistance;
import org.esimdesk.cases.CaseCommand.RequestInformation;
import org.esimdesk.cases.CaseCommand.Share;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Attempt;
import org.esimdesk.fields.Field;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Named;
import org.esimdesk.fields.Prose;
import org.esimdesk.forms.Offers;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Stamp;
import org.esimdesk.teamwork.Answers;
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

    private final Cases cases;
    private final Sourcing sourcing;
    private final Mitigation mitigation;
    private final Margins margins;
    private final ContactNaming naming;
    private final Assignees assignees;
    private final Answers answers;
    private final List<Action<Case, ?>> all;

    CaseActions(
            Cases cases,
            Sourcing sourcing,
            Mitigation mitigation,
            Margins margins,
            ContactNaming naming,
            Mailing mailing,
            Assignees assignees,
            Answers answers) {
        this.cases = cases;
        this.sourcing = sourcing;
        this.mitigation = mitigation;
        this.margins = margins;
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
        return Field.of(action.input()).stream().anyMatch(field -> field.name().equals(Offers.Snippet.FIELD))
                ? action.offering(attempt -> action.offers()
                        .apply(attempt)
                        .inserting(answers.of(attempt.actor().party())))
                : action;
    }

    private List<Action<Case, ?>> cooperation() {
        return List.of(
                act(Acknowledge.class, CaseRules::acknowledge),
                act(ProvideInformation.class, CaseRules::provideInformation).offering(CaseOffers::unansweredRequests),
                act(Message.class, CaseRules::anyParty),
                act(RequestInformation.class, CaseRules::requestInformation).offering(CaseOffers::otherParties),
                Action.of(
                                Note.class,
                                when(CaseRules::party),
                                (attempt, note) -> margins.note(attempt, note.text(), null))
                        .with(ASIDE),
                act(Attach.class, CaseRules::anyParty, this::attach).with(ASIDE).offering(CaseOffers::privacy));
    }

    private List<Action<Case, ?>> measures() {
        return List.of(
                act(Mitigation.TakeMeasure.class, CaseRules::respond, mitigation::take)
                        .offering(mitigation::offers),
                onMeasure(JoinMeasure.class, MeasureRule.JOIN),
                onMeasure(CompleteMeasure.class, MeasureRule.COMPLETE),
                onMeasure(ConfirmOrder.class, MeasureRule.ANSWER_ORDER),
                onMeasure(DeclineOrder.class, MeasureRule.ANSWER_ORDER),
                onMeasure(AbandonMeasure.class, MeasureRule.ABANDON),
                // Judged on the present state: a released party's frozen view would show its hold for ever.
                Action.of(
                                EnableTransmission.class,
                                (Attempt<Case> attempt) ->
                                        MeasureRule.LIFT_HOLD.check(cases.present(attempt.id()), attempt.stamp()),
                                cases::send)
                        .with(DATED)
                        .offering(attempt -> CaseOffers.measures(
                                MeasureRule.LIFT_HOLD, cases.present(attempt.id()), attempt.stamp())));
    }

    private List<Action<Case, ?>> closure() {
        return List.of(
                act(Close.class, CaseRules::close, this::close).offering(CaseOffers::outcomes),
                act(ReportPersisting.class, CaseRules::reportPersisting),
                act(Reopen.class, CaseRules::reopen));
    }

    private List<Action<Case, ?>> housekeeping() {
        return List.of(
                act(Sourcing.IdentifySource.class, CaseRules::anyParty, sourcing::identify)
                        .offering(sourcing::offers),
                act(Sourcing.Amend.class, CaseRules::amend, sourcing::amend)
                        .amending(Sourcing.Amend::unchanged)
                        .offering(sourcing::offers),
                act(ContactNaming.NameContact.class, CaseRules::respond, naming::name)
                        .offering(naming::offers),
                act(Dispute.class, CaseRules::respond),
                act(AddParty.class, CaseRules::addParty).offering(CaseOffers::respondingRoles),
                act(ReleaseParty.class, CaseRules::releaseParty).offering(CaseOffers::respondingParties),
                act(RequestAssistance.class, CaseRules::requestAssistance),
                act(InformBureau.class, CaseRules::informBureau),
                Action.of(Assignees.Assign.class, when(CaseRules::anyParty), assignees::assign)
                        .with(ASIDE)
                        .amending(assignees::current)
                        .offering(assignees::offers),
                Action.of(
                                Link.class,
                                when(CaseRules::link),
                                (attempt, link) -> margins.link(attempt, link.other(), false, link.text()))
                        .with(ASIDE),
                Action.of(ConfirmRecord.class, when(CaseRules::reviewRecord), cases::send)
                        .offering(CaseOffers::unreviewedActs),
                Action.of(DisownRecord.class, when(CaseRules::reviewRecord), cases::send)
                        .offering(CaseOffers::unreviewedActs));
    }

    private void attach(Attempt<Case> attempt, Attach attach) {
        if (!attach.kept()) {
            cases.send(attempt, new Share(attach.file(), attach.text()));
        } else if (attempt.stamp().recordedForAnother()) {
            throw Refusal.forbidden("not-recordable");
        } else {
            margins.note(attempt, attach.text(), attach.file());
        }
    }

    private void close(Attempt<Case> attempt, Close close) {
        cases.send(attempt, close);
        if (close.duplicated() != null) {
            margins.link(attempt, close.duplicated(), true, null);
        }
    }

    private <I extends Record> Action<Case, I> onMeasure(Class<I> input, MeasureRule rule) {
        return act(input, rule::check).offering(attempt -> CaseOffers.measures(rule, attempt.state(), attempt.stamp()));
    }

    private <I extends Record> Action<Case, I> act(Class<I> input, BiConsumer<Case, Stamp> rule) {
        return act(input, rule, cases::send);
    }

    /** An act that all parties see, and that may have been done earlier or by letter. */
    private static <I extends Record> Action<Case, I> act(
            Class<I> input, BiConsumer<Case, Stamp> rule, BiConsumer<Attempt<Case>, I> effect) {
        return Action.of(input, when(rule), effect).with(DATED, RECORDABLE);
    }

    private static Consumer<Attempt<Case>> when(BiConsumer<Case, Stamp> rule) {
        return attempt -> rule.accept(attempt.state(), attempt.stamp());
    }
}
