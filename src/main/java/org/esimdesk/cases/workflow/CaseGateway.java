package org.esimdesk.cases.workflow;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.cases.Cases;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.workflow.CaseCommand.ChangeTargets;
import org.esimdesk.cases.workflow.CaseCommand.Close;
import org.esimdesk.cases.workflow.CaseCommand.DeclineOrder;
import org.esimdesk.cases.workflow.CaseCommand.EnableTransmission;
import org.esimdesk.cases.workflow.CaseCommand.Open;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.terminals.Holds;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** Sends a case its commands, with what they cause beyond it. All of it is one transaction. */
@Component
public class CaseGateway {
    /** Without the characters that are mistaken for one another in print or on the telephone. */
    private static final String REFERENCE_CHARACTERS = "2345679ACEFHJKLQRSUWXYZ";

    private final Store store;
    private final Holds holds;
    private final ServiceTargets targets;
    private final ApplicationEventPublisher listeners;

    CaseGateway(Store store, Holds holds, ServiceTargets targets, ApplicationEventPublisher listeners) {
        this.store = store;
        this.holds = holds;
        this.targets = targets;
        this.listeners = listeners;
    }

    @Bean
    static StreamType<Case, CaseEvent> caseStream() {
        return Case.STREAM;
    }

    public String open(InterferenceReport report, Route route, EventMetadata metadata) {
        String reference = Stream.generate(
                        () -> Ids.from(REFERENCE_CHARACTERS, 4) + "-" + Ids.from(REFERENCE_CHARACTERS, 4))
                .filter(candidate -> withReference(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
        String id = Ids.at(metadata.recordedAt());
        store.send(Case.STREAM, id, new Open(id, reference, report, route, targets), metadata);
        return id;
    }

    public Case present(String id) {
        return store.state(Case.STREAM, id);
    }

    /** The id of the case with this reference, whoever may see it. */
    public Optional<String> withReference(String reference) {
        return store
                .queries()
                .ids(Case.STREAM.table(), Condition.where("v.reference_key = ?", TypedText.identifierKey(reference)))
                .stream()
                .findFirst();
    }

    public void send(RecordContext<Case> context, Record command) {
        String id = context.id();
        EventMetadata metadata = context.metadata();
        Case before = present(id);
        if (before.version() >= CaseLimits.EVENTS
                && !(command instanceof Close || command instanceof EnableTransmission)) {
            throw Refusal.conflict("case-too-long", CaseLimits.EVENTS);
        }
        if (!before.file().targets().equals(targets)) {
            store.send(
                    Case.STREAM,
                    id,
                    new ChangeTargets(targets),
                    EventMetadata.of(context.actor(), metadata.recordedAt()));
        }
        store.send(Case.STREAM, id, command, metadata);
        for (Measure measure : present(id).measures().where(any -> any.order() != null)) {
            passOn(before, measure, command instanceof DeclineOrder, metadata);
        }
        if (command instanceof Close) {
            listeners.publishEvent(new Cases.Ended(id, metadata));
        }
    }

    /** Keeps the terminal's holds in step with a measure, whichever command changed it. */
    private void passOn(Case before, Measure measure, boolean declined, EventMetadata metadata) {
        Ref terminal = requireNonNull(measure.order()).terminal();
        Measure was = before.measures().find(measure.id()).orElse(null);
        if (was == null) {
            holds.place(terminal, before.ref(), measure.id(), metadata);
            return;
        }
        if (was.status() == Measure.MeasureStatus.COMPLETED && measure.status() != Measure.MeasureStatus.COMPLETED) {
            holds.disownConfirmation(terminal, before.ref(), measure.id(), metadata);
        }
        if (was.held() && !measure.held()) {
            holds.lift(terminal, before.ref(), measure.id(), declined, metadata);
        } else if (was.open() && measure.status() == Measure.MeasureStatus.COMPLETED) {
            holds.confirm(terminal, before.ref(), measure.id(), metadata);
        }
    }
}
