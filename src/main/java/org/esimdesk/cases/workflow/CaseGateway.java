package org.esimdesk.cases.workflow;

import java.util.Comparator;
import java.util.Optional;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseLimits;
import org.esimdesk.cases.model.ServiceTargets;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** Sends a case the commands of its parties, after the steps that all share: the case's size limit, the earliest time of an act, and the present targets. */
@Component
public class CaseGateway {
    /** A command that even a case at its limit takes, so that it can always be ended. */
    public interface AlwaysPossible {}

    /** Brings the installation's targets into a case that has older ones. */
    public record ChangeTargets(ServiceTargets targets) {}

    private final Store store;
    private final ServiceTargets targets;

    CaseGateway(Store store, ServiceTargets targets) {
        this.store = store;
        this.targets = targets;
    }

    /** The case as it is now, whoever may see it. */
    public Case present(String id) {
        return store.state(Case.STREAM, id);
    }
    /** The id of the case with this reference, whoever may see it. */
    public Optional<String> withReference(String reference) {
        return store
                .queries()
                .allIds(
                        ViewTables.of(Case.STREAM),
                        Condition.where("v.reference_key = ?", TypedText.identifierKey(reference)))
                .stream()
                .findFirst();
    }

    public void send(RecordContext<Case> context, Record command) {
        Case it = present(context.id());
        if (!(command instanceof AlwaysPossible)) {
            CaseLimits.checkRoomForEvents(it, context.actor().party());
        }
        context.metadata()
                .checkNotBefore(it.file().report().allObservations().stream()
                        .map(Observation::from)
                        .min(Comparator.naturalOrder())
                        .orElseThrow());
        if (!it.file().targets().equals(targets)) {
            store.send(
                    Case.STREAM,
                    it.id(),
                    new ChangeTargets(targets),
                    EventMetadata.of(context.actor(), context.metadata().recordedAt()));
        }
        store.send(Case.STREAM, it.id(), command, context.metadata());
    }
}
