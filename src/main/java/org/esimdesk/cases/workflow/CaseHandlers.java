package org.esimdesk.cases.workflow;

import java.util.List;
import java.util.function.Predicate;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.CaseEvent.Addressed;
import org.esimdesk.cases.model.CaseEvent.EntriesShared;
import org.esimdesk.cases.model.CaseEvent.MeasureDropped;
import org.esimdesk.cases.model.CaseEvent.ReturnProposed;
import org.esimdesk.cases.model.CaseEvent.SourceIdentified;
import org.esimdesk.cases.model.Measure;
import org.esimdesk.cases.model.Route;
import org.esimdesk.eventstore.axon.EventRecorder;
import org.esimdesk.eventstore.events.EventMetadata;
import org.jspecify.annotations.Nullable;

/** What the command handlers of all stages share. Each subclass is a member of the case aggregate. */
public abstract class CaseHandlers {
    private final EventRecorder<Case, CaseEvent> aggregate;

    protected CaseHandlers(EventRecorder<Case, CaseEvent> aggregate) {
        this.aggregate = aggregate;
    }

    protected final Case state() {
        return aggregate.state();
    }

    protected final void record(CaseEvent event, EventMetadata metadata) {
        aggregate.record(event, metadata);
    }

    /** Records a route's source and brings in its parties, except those that were released. The source comes first: it can make the case urgent, and so shorten the duties of those whom it brings in. */
    public final void follow(Route route, @Nullable String text, EventMetadata metadata) {
        if (route.source() != null) {
            record(new SourceIdentified(route.source(), text), metadata);
        }
        for (Route.Addressee to : route.addressees()) {
            boolean known = state().parties().has(to.party(), to.role())
                    && state().parties()
                            .find(to.party())
                            .orElseThrow()
                            .grounds()
                            .contains(to.ground());
            if (state().parties().wasReleased(to.party())) {
                if (to.party().isAdministration()) {
                    record(new ReturnProposed(to.party(), to.role(), null), metadata.consequence());
                }
            } else if (!known) {
                record(new Addressed(to.party(), to.role(), to.ground()), metadata.consequence());
            }
        }
        share(route.entries(), metadata);
    }

    /** Opens recorded register entries to the case's parties. */
    protected final void share(List<String> entries, EventMetadata metadata) {
        if (!state().file().entries().containsAll(entries)) {
            record(new EntriesShared(entries), metadata.consequence());
        }
    }

    /** Ends the open measures that an act leaves with no purpose. */
    protected final void drop(Predicate<Measure> which, EventMetadata metadata) {
        for (Measure measure : state().measures().where(which.and(Measure::open))) {
            record(new MeasureDropped(measure.id()), metadata.consequence());
        }
    }
}
