package org.esimdesk.registers.protectedservices;

import java.util.List;
import java.util.Optional;
import org.esimdesk.eventstore.Store;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryOwners;
import org.esimdesk.registers.protectedservices.LicensedBandsAggregate.Amend;
import org.esimdesk.registers.protectedservices.LicensedBandsAggregate.EnterLicensedBands;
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
@Order(54)
class LicensedBandsResource extends ProtectedServiceResource<LicensedBands> {
    record NewLicensedBands(
            @Inline LicensedBands particulars,
            @Folded @Nullable Party administration) {}

    record LicensedBandsView(
            @Internal Custody custody,
            Party administration,
            @Inline LicensedBands particulars,
            ProtectedService.ProtectedServiceStatus status) {}

    LicensedBandsResource(Store store, PartyAccounts partyAccounts, EntryOwners owners) {
        super("licensed-bands", LicensedBands.STREAM, store, partyAccounts, owners);
    }

    @Override
    Listing.Column<RecordContext<ProtectedService<LicensedBands>>> ownColumn() {
        return Listing.Column.of(
                "field.service", entry -> List.of(entry.particulars().service()));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return listedBy(
                NewLicensedBands.class,
                entered -> Optional.ofNullable(entered.administration),
                (id, entered) -> new EnterLicensedBands(id, entered.particulars));
    }

    @Override
    Action<ProtectedService<LicensedBands>, ?> amendment() {
        return Action.of(Amend.class, when(ProtectedService::checkChangeable), this::send)
                .amending(context -> new Amend(context.state().particulars(), ""));
    }

    @Override
    public LicensedBandsView particulars(ProtectedService<LicensedBands> entry) {
        return new LicensedBandsView(entry.custody(), entry.custody().owner(), entry.particulars(), entry.status());
    }

    @Override
    public Class<LicensedBandsView> viewType() {
        return LicensedBandsView.class;
    }
}
