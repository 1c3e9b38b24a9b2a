package org.esimdesk.registers.networks;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.engineering.annexes.CoordinationAgreement;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.users.notifications.Notice;
import org.esimdesk.users.notifications.Notices;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells an administration that another's network claims a coordination agreement with it (resolves 1.1.3). */
@Component
class NetworkNotices {
    private final Notices notices;

    NetworkNotices(Notices notices) {
        this.notices = notices;
    }

    @EventHandler
    void on(NetworkEvent event, StateChange<Network> change) {
        Network network = change.after();
        List<CoordinationAgreement> known = claims(change.before());
        claims(network).stream()
                .filter(claim -> !known.contains(claim))
                .map(CoordinationAgreement::administration)
                .distinct()
                .forEach(party -> notices.send(
                        Notice.of(
                                        Notice.NoticeKind.COORDINATION_CLAIMED,
                                        party,
                                        network.name(),
                                        "/networks/" + network.id())
                                .naming(network.notifying()),
                        change.metadata()));
    }

    /** An entry that only its recorder sees claims nothing yet. */
    private static List<CoordinationAgreement> claims(@Nullable Network network) {
        return network == null || !network.custody().holdsForAll()
                ? List.of()
                : network.particulars().coordinationAgreements();
    }
}
