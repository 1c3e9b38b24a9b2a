package org.esimdesk.incumbents;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Prose;
import org.esimdesk.incumbents.FeederLinkEvent.Amended;
import org.esimdesk.incumbents.FeederLinkEvent.Listed;
import org.esimdesk.incumbents.FeederLinkEvent.Retired;
import org.esimdesk.incumbents.FeederLinkEvent.Reviewed;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamType;
import org.jspecify.annotations.Nullable;

final class FeederLinkAggregate extends EntryAggregate<Incumbent<FeederLink>, FeederLinkEvent> {
    static final StreamType<Incumbent<FeederLink>, FeederLinkEvent> STREAM = new StreamType<>(
            "feeder-link",
            FeederLinkEvent.class,
            FeederLinkAggregate.class,
            FeederLinkAggregate::after,
            entry -> List.of(new FeederLinkRow(entry.id(), entry.row())));

    record FeederLinkRow(String id, @Inline Incumbent.Columns columns) {}

    record Enter(String id, FeederLink particulars) {}

    record Amend(@Inline FeederLink particulars, @Prose String reason) {}

    @Override
    protected StreamType<Incumbent<FeederLink>, FeederLinkEvent> type() {
        return STREAM;
    }

    @Override
    protected FeederLinkEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(Enter enter, Stamp stamp) {
        start(enter.id(), new Listed(enter.particulars()), stamp);
    }

    @CommandHandler
    void handle(Amend amend, Stamp stamp) {
        state().checkChangeable(stamp);
        checkChanges(state().particulars(), amend.particulars());
        record(new Amended(amend.particulars(), amend.reason()), stamp);
    }

    @CommandHandler
    void handle(IncumbentDesk.Retire retire, Stamp stamp) {
        state().checkChangeable(stamp);
        record(new Retired(retire.reason()), stamp);
    }

    private static Incumbent<FeederLink> after(
            @Nullable Incumbent<FeederLink> before, Recorded<FeederLinkEvent> recorded) {
        FeederLinkEvent event = recorded.event();
        FeederLink stated = event instanceof Listed listed
                ? listed.particulars()
                : event instanceof Amended amended ? amended.particulars() : null;
        return Incumbent.after(before, recorded, stated, event instanceof Retired);
    }
}
