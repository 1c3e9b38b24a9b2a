package org.esimdesk.incumbents;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Prose;
import org.esimdesk.incumbents.LicensedBandsEvent.Amended;
import org.esimdesk.incumbents.LicensedBandsEvent.Listed;
import org.esimdesk.incumbents.LicensedBandsEvent.Retired;
import org.esimdesk.incumbents.LicensedBandsEvent.Reviewed;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.store.Recorded;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.StreamType;
import org.jspecify.annotations.Nullable;

final class LicensedBandsAggregate extends EntryAggregate<Incumbent<LicensedBands>, LicensedBandsEvent> {
    static final StreamType<Incumbent<LicensedBands>, LicensedBandsEvent> STREAM = new StreamType<>(
            "licensed-bands",
            LicensedBandsEvent.class,
            LicensedBandsAggregate.class,
            LicensedBandsAggregate::after,
            entry -> List.of(new LicensedBandsRow(entry.id(), entry.row())));

    record LicensedBandsRow(String id, @Inline Incumbent.Columns columns) {}

    record Enter(String id, LicensedBands particulars) {}

    record Amend(@Inline LicensedBands particulars, @Prose String reason) {}

    @Override
    protected StreamType<Incumbent<LicensedBands>, LicensedBandsEvent> type() {
        return STREAM;
    }

    @Override
    protected LicensedBandsEvent reviewed(Review review, @Nullable String text) {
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

    private static Incumbent<LicensedBands> after(
            @Nullable Incumbent<LicensedBands> before, Recorded<LicensedBandsEvent> recorded) {
        LicensedBandsEvent event = recorded.event();
        LicensedBands stated = event instanceof Listed listed
                ? listed.particulars()
                : event instanceof Amended amended ? amended.particulars() : null;
        return Incumbent.after(before, recorded, stated, event instanceof Retired);
    }
}
