package org.esimdesk.registers.filings;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.calculator.Assessments;
import org.esimdesk.registers.calculator.Calculator;
import org.esimdesk.registers.filings.FilingCommand.Amend;
import org.esimdesk.registers.filings.FilingCommand.ExamineWith;
import org.esimdesk.registers.filings.FilingCommand.Publish;
import org.esimdesk.registers.filings.FilingCommand.RecordFinding;
import org.esimdesk.registers.filings.FilingCommand.RecordPublication;
import org.esimdesk.registers.filings.FilingCommand.Return;
import org.esimdesk.registers.filings.FilingCommand.SendToBureau;
import org.esimdesk.registers.filings.FilingCommand.Withdraw;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What can be done to a filing, the likeliest first. */
@Component
class FilingActions {
    record Submit(
            @Inline Commitments commitments,
            @Prose @Nullable String text) {}

    record Examine(boolean pfdNotExamined, @Prose @Nullable String text) {}

    private final Store store;
    private final Networks networks;
    private final Assessments assessments;
    private final PartyAccounts partyAccounts;

    FilingActions(Store store, Networks networks, Assessments assessments, PartyAccounts partyAccounts) {
        this.store = store;
        this.networks = networks;
        this.assessments = assessments;
        this.partyAccounts = partyAccounts;
    }

    List<Action<Filing, ?>> all() {
        return List.of(
                Action.of(
                                Submit.class,
                                (RecordContext<Filing> context) ->
                                        FilingRules.edit(context.state(), context.metadata()),
                                this::submit)
                        .offering(context -> forAircraft(context, "commitsToPfdLimits"))
                        .with(Action.Trait.DATED),
                action(Amend.class, FilingRules::edit, this::amend)
                        .amending(context -> new Amend(context.state().particulars()))
                        .offering(context -> FormOptions.NONE.previewAt(Calculator.PREVIEW + "?network="
                                + context.state().network().id())),
                action(Publish.class, FilingRules::publish, this::publish),
                action(RecordFinding.class, FilingRules::decide, (filing, finding) -> finding),
                action(
                                Examine.class,
                                FilingRules::examine,
                                (filing, examine) ->
                                        new ExamineWith(assess(filing), examine.pfdNotExamined(), examine.text()))
                        .offering(context -> forAircraft(context, "pfdNotExamined")),
                action(Return.class, FilingRules::returnIt, (filing, back) -> back),
                action(RecordPublication.class, this::checkMayCopyFinding, (filing, copy) -> copy),
                action(Withdraw.class, FilingRules::withdraw, (filing, withdraw) -> withdraw));
    }

    /** Against the network as it stands now. */
    Assessment assess(Filing filing) {
        return assessments.of(filing.station(), networks.get(filing.network().id()));
    }

    private void submit(RecordContext<Filing> context, Submit submit) {
        Filing filing = context.state();
        // A network's ESIMs cannot be filed before the network was.
        LocalDate received = networks.get(filing.network().id()).particulars().dateOfReceipt();
        context.metadata()
                .checkNotBefore(received.atStartOfDay(ZoneOffset.ofHours(14)).toInstant());
        store.send(
                Filing.STREAM,
                context.id(),
                new SendToBureau(submit.commitments(), submit.text(), assess(filing)),
                context.metadata());
    }

    private Publish publish(Filing filing, Publish publish) {
        LocalDate submitted = store.streams().events(Filing.STREAM, filing.id(), 0, Long.MAX_VALUE).stream()
                .filter(recorded -> recorded.event() instanceof FilingEvent.Submitted)
                .findFirst()
                .map(recorded -> LocalDate.ofInstant(recorded.metadata().occurredAt(), ZoneOffset.ofHours(-12)))
                .orElse(LocalDate.MIN);
        if (publish.circularDate().isBefore(submitted)) {
            throw Refusal.invalid("circularDate", "before-its-cause", submitted);
        }
        return publish;
    }

    private Amend amend(Filing filing, Amend amend) {
        amend.particulars().checkOn(networks.get(filing.network().id()));
        return amend;
    }

    private void checkMayCopyFinding(Filing filing, EventMetadata metadata) {
        partyAccounts.checkMayRecord(metadata.party(), Party.BUREAU);
        FilingRules.recordPublication(filing, metadata);
    }

    private static FormOptions forAircraft(RecordContext<Filing> context, String field) {
        return context.state().station().kind() == EsimKind.AERONAUTICAL
                ? FormOptions.NONE
                : FormOptions.NONE.hide(field);
    }

    private <I extends Record> Action<Filing, I> action(
            Class<I> input, BiConsumer<Filing, EventMetadata> rule, BiFunction<Filing, I, Record> command) {
        return Action.of(
                input,
                context -> rule.accept(context.state(), context.metadata()),
                (context, entered) -> store.send(
                        Filing.STREAM, context.id(), command.apply(context.state(), entered), context.metadata()));
    }
}
