package org.esimdesk.registers.networks;

import static java.util.Objects.requireNonNull;

import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryRules;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.networks.NetworkEvent.Amended;
import org.esimdesk.registers.networks.NetworkEvent.Registered;
import org.esimdesk.registers.networks.NetworkEvent.Withdrawn;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/** A geostationary satellite network. Its owner is the notifying administration. */
public record Network(String id, Custody custody, NetworkParticulars particulars, NetworkStatus status)
        implements RegisterEntry, Indexed {
    static final StreamType<Network, NetworkEvent> STREAM =
            new StreamType<>("network", NetworkEvent.class, Network::after);

    public enum NetworkStatus {
        ACTIVE,
        WITHDRAWN
    }

    @Override
    public String name() {
        return particulars.name();
    }

    public Party notifying() {
        return custody.owner();
    }

    public Party operator() {
        return Party.operator(notifying(), particulars.operator());
    }

    public boolean inService() {
        return status == NetworkStatus.ACTIVE && !custody.disowned();
    }

    /** Refuses a network that can take nothing new. */
    public Network checkInService(String field) {
        if (!inService()) {
            throw Refusal.invalid(field, "network-withdrawn", name());
        }
        return this;
    }

    /** What was recorded on a network cannot hold for all before the network does. */
    public void checkConfirmed() {
        if (custody.holdsForRecorderAlone() || custody.disowned()) {
            throw Refusal.conflict("confirm-network-first", ref());
        }
    }

    void checkChangeable(EventMetadata metadata) {
        EntryRules.checkKeeper(this, metadata);
        if (status != NetworkStatus.ACTIVE) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(
                String.join(" ", name(), particulars.operator(), Administrations.searchText(notifying())));
    }

    private static Network after(@Nullable Network before, RecordedEvent<NetworkEvent> recorded) {
        NetworkEvent event = recorded.event();
        if (event instanceof Registered first) {
            Custody custody = Custody.of(first.notifying(), recorded.metadata());
            return new Network(recorded.stream(), custody, first.particulars(), NetworkStatus.ACTIVE);
        }
        Network was = requireNonNull(before);
        return new Network(
                was.id,
                was.custody.after(event),
                event instanceof Amended amended ? amended.particulars() : was.particulars,
                event instanceof Withdrawn ? NetworkStatus.WITHDRAWN : was.status);
    }

    /** Whether a party is on the network's side, is the Bureau, or keeps the entry until its owner has answered for it. */
    public boolean isSpokenForBy(Party party) {
        return party.equals(notifying())
                || party.equals(operator())
                || party.isBureau()
                || (custody.awaitsReview() && party.equals(custody.recordedBy()));
    }
}
