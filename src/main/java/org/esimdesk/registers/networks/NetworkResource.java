package org.esimdesk.registers.networks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.RegisterResource;
import org.esimdesk.registers.contactpoints.ContactCard;
import org.esimdesk.registers.contactpoints.Contacts;
import org.esimdesk.registers.networks.Network.NetworkStatus;
import org.esimdesk.registers.networks.NetworkCommand.Amend;
import org.esimdesk.registers.networks.NetworkCommand.Withdraw;
import org.esimdesk.shared.fields.Inline;
import org.esimdesk.shared.fields.Internal;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.PartyAccounts;
import org.esimdesk.web.resources.Action;
import org.esimdesk.web.resources.CreateAction;
import org.esimdesk.web.resources.Filter;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The pages and API routes of the register of networks. */
@Component
@Order(50)
class NetworkResource extends RegisterResource<Network> {
    record NetworkFacts(
            @Internal Custody custody,
            Party notifying,
            @Inline NetworkParticulars particulars,
            NetworkStatus status) {}

    record NetworkView(@Inline NetworkFacts facts, List<ContactCard> permanentContacts) {}

    private final Networks networks;
    private final Contacts contacts;
    private final List<GrantRegister> grantors;
    private final CreateNetwork createNetwork;

    NetworkResource(
            Store store,
            PartyAccounts partyAccounts,
            Networks networks,
            Contacts contacts,
            CreateNetwork createNetwork,
            List<GrantRegister> grantors) {
        super("networks", Network.STREAM, store, partyAccounts);
        this.networks = networks;
        this.contacts = contacts;
        this.grantors = grantors;
        this.createNetwork = createNetwork;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return true;
    }

    @Override
    protected Condition visibleTo(Actor actor) {
        return EntryAccess.holdingForAll().or(EntryAccess.entrustedTo(actor.party()));
    }

    @Override
    public Listing<?> listing() {
        return listingOf(
                List.of(Filter.party("notifying", "v.owner"), Filter.among("status", NetworkStatus.values())),
                List.of(Sort.alphabetical("name", "name_key"), Sort.alphabetical("party", "owner")),
                List.of(
                        Listing.Column.of("field.name", Network::name),
                        Listing.Column.of(
                                "field.longitude",
                                network -> network.particulars().longitude()),
                        Listing.Column.of(
                                "field.notifying", network -> network.custody().label()),
                        Listing.Column.of("field.operator", Network::operator),
                        Listing.Column.of("field.status", Network::status)));
    }

    @Override
    public Optional<CreateAction<?>> createAction() {
        return Optional.of(createNetwork);
    }

    @Override
    protected List<Action<Network, ?>> entryActions() {
        return List.of(
                Action.of(Amend.class, when(Network::checkChangeable), this::amend)
                        .amending(context -> new Amend(context.state().particulars(), ""))
                        .with(Action.Trait.DATED),
                Action.of(Withdraw.class, when(Network::checkChangeable), this::send)
                        .with(Action.Trait.DATED));
    }

    @Override
    protected void checkConfirmable(Network network) {
        if (network.inService()) {
            networks.checkNameFree(network.id(), network.name(), EntryAccess.holdingForAll());
            if (!contacts.serveForAll(network.id())) {
                throw Refusal.conflict("confirm-contact-first").under(Provision.RESOLVES_5_4);
            }
        }
    }

    @Override
    protected void preload(Actor actor, List<Network> listed) {
        contacts.preload(List.of(), listed.stream().map(Network::id).toList());
    }

    @Override
    public NetworkFacts particulars(Network network) {
        return new NetworkFacts(network.custody(), network.notifying(), network.particulars(), network.status());
    }

    @Override
    public Class<NetworkView> viewType() {
        return NetworkView.class;
    }

    @Override
    public NetworkView view(RecordContext<Network> reader) {
        return new NetworkView(
                particulars(reader.state()),
                contacts.ofNetwork(reader.id(), reader.actor().party(), reader.moment()).stream()
                        .map(ContactCard::of)
                        .toList());
    }

    private void amend(RecordContext<Network> context, Amend amend) {
        Network network = context.state();
        NetworkParticulars particulars = networks.withKnownOperator(amend.particulars(), context.metadata());
        if (!particulars.name().equals(network.name())) {
            networks.checkNameFree(
                    network.id(),
                    particulars.name(),
                    EntryAccess.holdingFor(context.actor().party()));
        }
        // Its accounts, orders and cases all know the operator by this name.
        if (!particulars.operator().equals(network.particulars().operator())
                && partyAccounts.hasAccounts(network.operator())) {
            throw Refusal.invalid("operator", "operator-has-accounts", network.operator());
        }
        send(context, new Amend(particulars, amend.reason()));
    }

    @Override
    protected Stream<@Nullable Party> othersConcerned(Network network) {
        return Stream.concat(
                Stream.of(network.operator()),
                grantors.stream().flatMap(register -> register.grantorsOn(network.id()).stream()));
    }
}
