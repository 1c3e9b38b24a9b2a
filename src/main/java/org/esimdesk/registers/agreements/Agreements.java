package org.esimdesk.registers.agreements;

import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.networks.GrantRegister;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.shared.parties.Party;
import org.springframework.stereotype.Component;

/** The register of agreements, as authorizations, cases and screening use it. */
@Component
public class Agreements implements GrantRegister {
    private final Store store;

    Agreements(Store store) {
        this.store = store;
    }

    /** A network's agreements that a party may see and rely on, whatever their status. */
    public List<Agreement> on(String network, Party party, Moment moment) {
        return store.allStates(
                Agreement.STREAM,
                Condition.where("v.network = ?", network).and(visibleTo(party)).and(EntryAccess.holdingFor(party)),
                moment);
    }

    /** The network's operator is the holder. */
    static Condition visibleTo(Party party) {
        Condition concerned =
                party.isOperator() ? Networks.runBy("v.network", party) : Condition.where("v.notifying = ?", party);
        return concerned.and(EntryAccess.holdingForAll()).or(EntryAccess.entrustedTo(party));
    }

    @Override
    public List<Party> grantorsOn(String network) {
        return store
                .allStates(
                        Agreement.STREAM,
                        Condition.where("v.network = ?", network).and(EntryAccess.holdingForAll()))
                .stream()
                .filter(agreement -> List.of(AgreementStatus.REQUESTED, AgreementStatus.GRANTED)
                        .contains(agreement.statusOn(store.now())))
                .map(Agreement::grantor)
                .toList();
    }
}
