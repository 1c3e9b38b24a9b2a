package org.esimdesk.registers.protectedservices;

import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.registers.protectedservices.FeederLinkAggregate.Amend;
import org.esimdesk.registers.protectedservices.FeederLinkAggregate.EnterFeederLink;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(55)
class FeederLinkResource extends ProtectedServiceResource<FeederLink> {
    record NewFeederLink(
            @Inline FeederLink particulars,
            @Folded @Nullable Party administration) {}

    record FeederLinkView(
            @Internal Custody custody,
            Party administration,
            @Inline FeederLink particulars,
            ProtectedService.ProtectedServiceStatus status,
            boolean qualifies) {}

    FeederLinkResource(Store store, PartyAccounts partyAccounts, EntryOwners owners) {
        super("feeder-links", FeederLink.STREAM, store, partyAccounts, owners);
    }

    @Override
    Listing.Column<RecordContext<ProtectedService<FeederLink>>> ownColumn() {
        return Listing.Column.of("field.qualifies", entry -> entry.particulars().qualifies());
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return listedBy(
                NewFeederLink.class,
                entered -> Optional.ofNullable(entered.administration),
                (id, entered) -> new EnterFeederLink(id, entered.particulars));
    }

    @Override
    Action<ProtectedService<FeederLink>, ?> amendment() {
        return Action.of(Amend.class, when(ProtectedService::checkChangeable), this::send)
                .amending(context -> new Amend(context.state().particulars(), ""));
    }

    @Override
    public FeederLinkView particulars(ProtectedService<FeederLink> entry) {
        return new FeederLinkView(
                entry.custody(),
                entry.custody().owner(),
                entry.particulars(),
                entry.status(),
                entry.particulars().qualifies());
    }

    @Override
    public Class<FeederLinkView> viewType() {
        return FeederLinkView.class;
    }
}
