package org.esimdesk.incumbents;

import java.util.List;
import java.util.Optional;
import org.esimdesk.accounts.Presence;
import org.esimdesk.desks.Action;
import org.esimdesk.desks.Creation;
import org.esimdesk.desks.Listing;
import org.esimdesk.fields.Folded;
import org.esimdesk.fields.Inline;
import org.esimdesk.fields.Internal;
import org.esimdesk.incumbents.LicensedBandsAggregate.Amend;
import org.esimdesk.incumbents.LicensedBandsAggregate.Enter;
import org.esimdesk.parties.Party;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Recording;
import org.esimdesk.store.Store;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Order(54)
class LicensedBandsDesk extends IncumbentDesk<LicensedBands> {
    record NewLicensedBands(
            @Inline LicensedBands particulars,
            @Folded @Nullable Party administration) {}

    record LicensedBandsView(
            @Internal Custody custody,
            Party administration,
            @Inline LicensedBands particulars,
            Incumbent.IncumbentStatus status) {}

    LicensedBandsDesk(Store store, Presence presence, Recording recording) {
        super("licensed-bands", LicensedBandsAggregate.STREAM, store, presence, recording);
    }

    @Override
    Listing.Column<Incumbent<LicensedBands>> ownColumn() {
        return Listing.Column.of(
                "field.service", entry -> List.of(entry.particulars().service()));
    }

    @Override
    public Optional<Creation<?>> creation() {
        return listedBy(
                NewLicensedBands.class,
                entered -> Optional.ofNullable(entered.administration),
                (id, entered) -> new Enter(id, entered.particulars));
    }

    @Override
    Action<Incumbent<LicensedBands>, ?> amendment() {
        return Action.of(Amend.class, when(Incumbent::checkChangeable), this::send)
                .amending(attempt -> new Amend(attempt.state().particulars(), ""));
    }

    @Override
    public LicensedBandsView particulars(Incumbent<LicensedBands> entry) {
        return new LicensedBandsView(entry.custody(), entry.custody().owner(), entry.particulars(), entry.status());
    }

    @Override
    public Class<LicensedBandsView> answerType() {
        return LicensedBandsView.class;
    }
}
