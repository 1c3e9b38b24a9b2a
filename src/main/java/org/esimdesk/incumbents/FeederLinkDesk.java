package org.esimdesk.incumbents;

import java.util.Optional;
import org.esimdesk.accounts.Presence;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Folded;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Internal;
import org.esimdesk.incumbents.FeederLinkAggregate.Amend;
import org.esimdesk.incumbents.FeederLinkAggregate.Enter;
import org.esimdesk.parties.Party;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Recording;
import org.esimdesk.store.Store;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(55)
class FeederLinkDesk extends IncumbentDesk<FeederLink> {
    record NewFeederLink(
            @Inline FeederLink particulars,
            @Folded @Nullable Party administration) {}

    record FeederLinkView(
            @Internal Custody custody,
            Party administration,
            @Inline FeederLink particulars,
            Incumbent.IncumbentStatus status,
            boolean qualifies) {}

    FeederLinkDesk(Store store, Presence presence, Recording recording) {
        super("feeder-links", FeederLinkAggregate.STREAM, store, presence, recording);
    }

    @Override
    Listing.Column<Incumbent<FeederLink>> ownColumn() {
        return Listing.Column.of("field.qualifies", entry -> entry.particulars().qualifies());
    }

    @Override
    public Optional<Creation<?>> creation() {
        return listedBy(
                NewFeederLink.class,
                entered -> Optional.ofNullable(entered.administration),
                (id, entered) -> new Enter(id, entered.particulars));
    }

    @Override
    Action<Incumbent<FeederLink>, ?> amendment() {
        return Action.of(Amend.class, when(Incumbent::checkChangeable), this::send)
                .amending(attempt -> new Amend(attempt.state().particulars(), ""));
    }

    @Override
    public FeederLinkView particulars(Incumbent<FeederLink> entry) {
        return new FeederLinkView(
                entry.custody(),
                entry.custody().owner(),
                entry.particulars(),
                entry.status(),
                entry.particulars().qualifies());
    }

    @Override
    public Class<FeederLinkView> answerType() {
        return FeederLinkView.class;
    }
}
