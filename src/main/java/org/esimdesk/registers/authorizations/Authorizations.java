package org.esimdesk.registers.authorizations;

import java.time.Instant;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.authorizations.AuthorizationCommand.SuspendAsMeasure;
import org.esimdesk.registers.networks.GrantRegister;
import org.esimdesk.registers.terminals.Authorizers;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The register of authorizations, as the terminals and the cases use it. */
@Component
public class Authorizations implements Authorizers, GrantRegister {
    private static final String AUTHORIZED = """
        EXISTS (SELECT 1 FROM view_authorization a
                WHERE a.owner = ? AND a.network = %s AND a.kind = %s AND a.holds_for = 'all'
                  AND a.standing IN ('granted', 'suspended') AND a.ends_at > ?
                  AND EXISTS (SELECT 1 FROM view_authorization_fleet f WHERE f.id = a.id AND f.terminal IN ('', %s)))""";

    private final Store store;

    Authorizations(Store store) {
        this.store = store;
    }

    /** Every authorization on a network that was ever granted and that holds for this party. */
    public List<Authorization> everGranted(String network, Party party) {
        return store.allStates(
                Authorization.STREAM,
                Condition.where("v.network = ? AND v.standing IN ('granted', 'suspended', 'revoked')", network)
                        .and(EntryAccess.holdingFor(party)));
    }

    /** A grantor's own authorizations that are in force for a terminal, or with none, for anything on the network. */
    public List<Authorization> inForce(Party grantor, String network, @Nullable Terminal terminal, Instant now) {
        return everGranted(network, grantor).stream()
                .filter(authorization -> authorization.grantor().equals(grantor))
                .filter(authorization ->
                        authorization.covering(terminal, now, now).isPresent())
                .toList();
    }

    public void suspendAsMeasure(Authorization authorization, EventMetadata metadata) {
        store.send(Authorization.STREAM, authorization.id(), new SuspendAsMeasure(), metadata.consequence());
    }

    @Override
    public Condition authorizedBy(Party party, Instant now, String terminal, String network, String kind) {
        return Condition.where(AUTHORIZED.formatted(network, kind, terminal), party, now);
    }

    @Override
    public List<Party> grantorsOn(String network) {
        Condition standing = Condition.where(
                "v.network = ? AND v.standing IN ('applied-for', 'granted', 'suspended') AND v.ends_at > ?",
                network,
                store.now());
        return store
                .queries()
                .allDistinct("v.owner", ViewTables.of(Authorization.STREAM), standing.and(EntryAccess.holdingForAll()))
                .stream()
                .map(Party::new)
                .toList();
    }
}
