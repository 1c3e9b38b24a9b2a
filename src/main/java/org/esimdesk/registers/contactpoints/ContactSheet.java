package org.esimdesk.registers.contactpoints;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Versioned;
import org.esimdesk.eventstore.views.ViewQueries;
import org.esimdesk.registers.contactpoints.CreateContactPoint.NewContactPoint;
import org.esimdesk.registers.imports.RegisterSheet;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.resources.RecordContext;
import org.springframework.stereotype.Component;

/** In a spreadsheet, a contact point is known by its party, its network and its office. */
@Component
class ContactSheet extends RegisterSheet<ContactPoint, NewContactPoint> {
    private final ServedNetworks networks;

    ContactSheet(ContactResource resource, CreateContactPoint createContactPoint, ServedNetworks networks) {
        super(
                resource,
                createContactPoint,
                new Rules("change", Set.of("network", "party"), Set.of("network", "party")));
        this.networks = networks;
    }

    @Override
    protected NewContactPoint asEntered(ContactPoint point) {
        return new NewContactPoint(
                point.details(),
                point.network() == null ? null : point.network().name(),
                point.custody().owner());
    }

    @Override
    protected Enum<?> status(RecordContext<ContactPoint> reader) {
        return reader.state().status();
    }

    @Override
    protected List<Versioned<ContactPoint>> matching(Actor actor, NewContactPoint row) {
        String office = row.details().office();
        Condition alike = serving(actor, row).and(Condition.where("v.status = 'active' AND v.holds_for <> 'nobody'"));
        return resource.first(actor, alike, ViewQueries.MOST_LOOKED_UP).stream()
                .filter(found -> TypedText.searchKey(found.state().name()).equals(TypedText.searchKey(office)))
                .toList();
    }

    @Override
    protected List<Claim> claims(Actor actor, NewContactPoint row) {
        return List.of(Claim.of(
                "office", serving(actor, row), TypedText.searchKey(row.details().office())));
    }

    private Condition serving(Actor actor, NewContactPoint row) {
        return row.network() == null
                ? Condition.where("v.owner = ? AND v.network IS NULL", requireNonNullElse(row.party(), actor.party()))
                : Condition.where(
                        "v.network = ?",
                        networks.toServe(actor.party(), "network", row.network())
                                .id());
    }
}
