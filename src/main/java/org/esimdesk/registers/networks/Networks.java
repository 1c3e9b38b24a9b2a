package org.esimdesk.registers.networks;

import java.util.Comparator;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.NameMatches;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.contactpoints.ServedNetworks;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.OperatorDirectory;
import org.esimdesk.web.resources.Filter;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/** The register of networks, as the other registers and the cases use it. */
@Component
public class Networks implements ServedNetworks, OperatorDirectory {
    /** More than a browser's list of suggestions can usefully hold; any other name can still be typed. */
    private static final int MOST_SUGGESTIONS = 1_000;

    private static final Condition IN_SERVICE = Condition.where("v.status = 'active' AND v.holds_for <> 'nobody'");

    private final Store store;

    Networks(Store store) {
        this.store = store;
    }

    @Bean
    static StreamType<Network, NetworkEvent> networkStream() {
        return Network.STREAM;
    }

    /** Narrows a list whose table has a {@code network} column, by the network's name. */
    public static Filter filter() {
        return new Filter(
                "network",
                List.of(),
                (actor, name) -> Condition.where(
                        "v.network IN (SELECT id FROM view_network WHERE name_key = ? OR id = ?)",
                        TypedText.identifierKey(name),
                        name));
    }

    public Network get(String id) {
        return store.state(Network.STREAM, id);
    }

    /** As it was at a moment, when it is known to have existed. */
    public Network get(String id, Moment moment) {
        return store.streams().find(Network.STREAM, id, moment).orElseThrow().state();
    }

    /** The network that a name or id means to a party. One in service goes before a withdrawn one of the same name. */
    public Network find(Party party, String field, String text) {
        return find(Custody.holdingFor(party), field, text);
    }

    public List<Network> inService(Party party) {
        return store.states(Network.STREAM, IN_SERVICE.and(Custody.holdingFor(party))).stream()
                .sorted(Comparator.comparing(Network::name))
                .toList();
    }

    /** The names of the networks that a party can choose from. */
    public List<Choice> names(Party party) {
        return names(party.isOperator() ? operatedBy(party) : Custody.holdingFor(party));
    }

    @Override
    public RegisterEntry toServe(Party party, String field, String text) {
        return find(Custody.holdingFor(party).or(Condition.where("v.owner = ?", party)), field, text)
                .checkInService(field);
    }

    @Override
    public List<Choice> keptBy(Party party) {
        return names(
                party.isOperator()
                        ? operatedBy(party)
                        : Condition.where("v.owner = ? OR v.recorded_by = ?", party, party));
    }

    @Override
    public boolean inService(String network) {
        return get(network).inService();
    }

    @Override
    public List<Party> of(Party administration) {
        return operators(administration, Custody.holdingForAll());
    }

    /** Spells the operator as the party's other networks do, so that one company is one party. */
    NetworkParticulars withKnownOperator(NetworkParticulars particulars, EventMetadata metadata) {
        String key = TypedText.identifierKey(particulars.operator());
        return operators(metadata.acting(), Custody.holdingFor(metadata.party())).stream()
                .map(Party::label)
                .filter(known -> TypedText.identifierKey(known).equals(key))
                .findFirst()
                .map(particulars::operatedBy)
                .orElse(particulars);
    }

    /** Among the networks that a party can use, a name means one. */
    void checkNameFree(String id, String name, Condition among) {
        Condition same = Condition.where("v.name_key = ? AND v.id <> ?", TypedText.identifierKey(name), id);
        if (store.any(Network.STREAM, same.and(IN_SERVICE).and(among))) {
            throw Refusal.invalid("name", "network-name-taken", name);
        }
    }

    private static Condition operatedBy(Party operator) {
        return Condition.where("v.operator = ?", operator).and(Custody.holdingForAll());
    }

    private Network find(Condition among, String field, String text) {
        List<Network> matches = store.states(
                Network.STREAM,
                Condition.where("v.id = ? OR v.name_key = ?", text, TypedText.identifierKey(text))
                        .and(among));
        List<Network> inService = matches.stream().filter(Network::inService).toList();
        return NameMatches.one(
                inService.isEmpty() ? matches : inService,
                field,
                text,
                "unknown-network",
                network -> Phrase.of(
                        "networks.choice", network.name(), network.custody().label()));
    }

    private List<Choice> names(Condition among) {
        return store.queries().distinct("v.name", Network.STREAM.table(), IN_SERVICE.and(among)).stream()
                .limit(MOST_SUGGESTIONS)
                .map(name -> new Choice(name, ""))
                .toList();
    }

    private List<Party> operators(Party administration, Condition among) {
        return store
                .queries()
                .distinct(
                        "v.operator",
                        Network.STREAM.table(),
                        Condition.where("v.owner = ?", administration).and(among))
                .stream()
                .map(Party::new)
                .toList();
    }
}
