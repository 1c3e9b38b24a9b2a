package org.esimdesk.registers.networks;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.CachedLookup;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.NameMatches;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.contactpoints.ServedNetworks;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.OperatorDirectory;
import org.esimdesk.web.resources.Filter;
import org.springframework.stereotype.Component;

/** The register of networks, as the other registers and the cases use it. */
@Component
public class Networks implements ServedNetworks, OperatorDirectory {

    private static final Condition IN_SERVICE = Condition.where("v.status = 'active' AND v.holds_for <> 'nobody'");

    private final Store store;
    private final CachedLookup<Condition, List<Choice>> names;
    private final CachedLookup<String, List<String>> byName;

    Networks(Store store) {
        this.store = store;
        this.names = store.cached(
                Network.STREAM,
                among -> store
                        .queries()
                        .distinct("v.name", ViewTables.of(Network.STREAM), IN_SERVICE.and(among), Limits.CHOICES)
                        .stream()
                        .map(name -> new Choice(name, ""))
                        .toList());
        this.byName = store.idsBy(Network.STREAM, Condition.ALWAYS, "name_key");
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

    /** That a column of another view holds the id of a network that this operator runs. */
    public static Condition runBy(String column, Party operator) {
        return Condition.where(column + " IN (SELECT id FROM view_network WHERE operator = ?)", operator);
    }

    @Override
    public List<String> runBy(Party operator) {
        return store.queries().allIds(ViewTables.of(Network.STREAM), Condition.where("v.operator = ?", operator));
    }

    /** The ids of the networks that have this name today, whoever may see them. Different parties can record the same name. */
    public List<String> idsNamed(String name) {
        return byName.get(TypedText.identifierKey(name));
    }

    @Override
    public void preload(Collection<String> ids) {
        store.streams().expect(Network.STREAM, ids);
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
        return find(EntryAccess.holdingFor(party), field, text);
    }

    public List<Network> inService(Party party) {
        return store.allStates(Network.STREAM, IN_SERVICE.and(EntryAccess.holdingFor(party))).stream()
                .sorted(Comparator.comparing(Network::name))
                .toList();
    }

    /** The first of those, as many as a picker offers. */
    public List<Network> firstInService(Party party) {
        return store.firstStates(
                Network.STREAM,
                IN_SERVICE.and(EntryAccess.holdingFor(party)),
                Sort.alphabetical("name", "name"),
                Limits.CHOICES);
    }

    /** The names of the networks that a party can choose from. */
    public List<Choice> names(Party party) {
        return names.get(party.isOperator() ? operatedBy(party) : EntryAccess.holdingFor(party));
    }

    @Override
    public RegisterEntry toServe(Party party, String field, String text) {
        return find(EntryAccess.holdingFor(party).or(Condition.where("v.owner = ?", party)), field, text)
                .checkInService(field);
    }

    @Override
    public List<Choice> keptBy(Party party) {
        return names.get(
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
        return operators(administration, EntryAccess.holdingForAll());
    }

    /** Spells the operator as the party's other networks do, so that one company is one party. */
    NetworkParticulars withKnownOperator(NetworkParticulars particulars, EventMetadata metadata) {
        String key = TypedText.identifierKey(particulars.operator());
        return operators(metadata.acting(), EntryAccess.holdingFor(metadata.party())).stream()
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
        return Condition.where("v.operator = ?", operator).and(EntryAccess.holdingForAll());
    }

    private Network find(Condition among, String field, String text) {
        List<Network> matches = store.allStates(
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

    private List<Party> operators(Party administration, Condition among) {
        return store
                .queries()
                .allDistinct(
                        "v.operator",
                        ViewTables.of(Network.STREAM),
                        Condition.where("v.owner = ?", administration).and(among))
                .stream()
                .map(Party::new)
                .toList();
    }
}
