package org.esimdesk.registers.protectedservices;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.CreationPolicy;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Amended;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Listed;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Retired;
import org.esimdesk.registers.protectedservices.LicensedBandsEvent.Reviewed;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Prose;
import org.jspecify.annotations.Nullable;

final class LicensedBandsAggregate extends EntryAggregate<ProtectedService<LicensedBands>, LicensedBandsEvent> {
    static final StreamType<ProtectedService<LicensedBands>, LicensedBandsEvent> STREAM = new StreamType<>(
            "licensed-bands",
            LicensedBandsEvent.class,
            LicensedBandsAggregate.class,
            LicensedBandsAggregate::after,
            entry -> List.of(new LicensedBandsRow(entry.id(), entry.row())));

    record LicensedBandsRow(String id, @Inline ProtectedService.Columns columns) {}

    record EnterLicensedBands(String id, LicensedBands particulars) {}

    record Amend(@Inline LicensedBands particulars, @Prose String reason) {}

    @Override
    protected StreamType<ProtectedService<LicensedBands>, LicensedBandsEvent> type() {
        return STREAM;
    }

    @Override
    protected LicensedBandsEvent reviewed(Review review, @Nullable String text) {
        return new Reviewed(review, text);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.ALWAYS)
    void handle(EnterLicensedBands enter, EventMetadata metadata) {
        start(enter.id(), new Listed(enter.particulars()), metadata);
    }

    @CommandHandler
    void handle(Amend amend, EventMetadata metadata) {
        state().checkChangeable(metadata);
        checkChanges(state().particulars(), amend.particulars());
        record(new Amended(amend.particulars(), amend.reason()), metadata);
    }

    @CommandHandler
    void handle(ProtectedServiceResource.Retire retire, EventMetadata metadata) {
        state().checkChangeable(metadata);
        record(new Retired(retire.reason()), metadata);
    }

    private static ProtectedService<LicensedBands> after(
            @Nullable ProtectedService<LicensedBands> before, RecordedEvent<LicensedBandsEvent> recorded) {
        LicensedBandsEvent event = recorded.event();
        LicensedBands stated = event instanceof Listed listed
                ? listed.particulars()
                : event instanceof Amended amended ? amended.particulars() : null;
        return ProtectedService.after(before, recorded, stated, event instanceof Retired);
    }
}
