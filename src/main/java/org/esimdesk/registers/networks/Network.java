package org.esimdesk.registers.networks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.networks.NetworkEvent.Amended;
import org.esimdesk.registers.networks.NetworkEvent.Registered;
import org.esimdesk.registers.networks.NetworkEvent.Withdrawn;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A geostationary satellite network. Its owner is the notifying administration. */
public record Network(String id, Custody custody, NetworkParticulars particulars, NetworkStatus status)
        implements RegisterEntry {
    static final StreamType<Network, NetworkEvent> STREAM =
            new StreamType<>("network", NetworkEvent.class, NetworkAggregate.class, Network::after, Network::rows);

    public enum NetworkStatus {
        ACTIVE,
        WITHDRAWN
    }

    record NetworkRow(
            String id,
            Party owner,
            @Nullable Party recordedBy,
            String holdsFor,
            boolean awaitsReview,
            Party operator,
            String name,
            String nameKey,
            NetworkStatus status,
            String searchKey) {}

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
        EntryAggregate.checkKeeper(this, metadata);
        if (status != NetworkStatus.ACTIVE) {
            throw Refusal.conflict("wrong-status", status);
        }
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

    private List<Record> rows() {
        return List.of(new NetworkRow(
                id,
                notifying(),
                custody.recordedBy(),
                custody.holdsFor(),
                custody.awaitsReview(),
                operator(),
                name(),
                TypedText.identifierKey(name()),
                status,
                TypedText.searchKey(
                        String.join(" ", name(), particulars.operator(), Administrations.searchText(notifying())))));
    }
}
