package org.esimdesk.cases;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.esimdesk.authorizations.Authorization;
import org.esimdesk.authorizations.Authorizations;
import org.esimdesk.authorizations.Terms;
import org.esimdesk.cases.Ground.Basis;
import org.esimdesk.cases.Route.Addressee;
import org.esimdesk.complaint.Observation;
import org.esimdesk.contacts.Contacts;
import org.esimdesk.networks.Network;
import org.esimdesk.networks.Networks;
import org.esimdesk.parties.Party;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.Entry;
import org.esimdesk.store.Moment;
import org.esimdesk.terminals.Terminal;
import org.esimdesk.terminals.Terminals;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds in the registers who must answer for a source. It uses only the entries that hold for the party that asks. */
@Component
class Routing {
    private final Networks networks;
    private final Terminals terminals;
    private final Authorizations authorizations;
    private final Contacts contacts;

    Routing(Networks networks, Terminals terminals, Authorizations authorizations, Contacts contacts) {
        this.networks = networks;
        this.terminals = terminals;
        this.authorizations = authorizations;
        this.contacts = contacts;
    }

    /**
     * @param authorizing picked among a network's authorizers, or named by hand
     * @param notifying named by hand
     */
    record Question(
            Party asker,
            Party affected,
            List<Observation> observed,
            SourceNames names,
            List<Party> authorizing,
            List<Party> notifying) {}

    Route route(Question question) {
        Draft draft = new Draft(question.asker());
        SourceNames names = question.names();
        Network named = names.network() == null ? null : networks.find(question.asker(), "network", names.network());
        Source source = null;
        if (names.terminal() != null) {
            Instant first = question.observed().get(0).from();
            Terminal terminal = terminals.find(question.asker(), "terminal", names.terminal(), named, first);
            source = source(
                    question,
                    terminal,
                    networks.get(terminal.networks().at(first).id()),
                    draft);
        } else if (named != null) {
            source = source(question, null, named, draft);
        }
        question.authorizing()
                .forEach(party -> draft.byHand(party.checkAdministration("authorizing"), CaseRole.AUTHORIZING));
        question.notifying().forEach(party -> draft.byHand(party.checkAdministration("notifying"), CaseRole.NOTIFYING));
        return draft.route(source);
    }

    /** Brings in the two parties that answer for a network. */
    Route toNetwork(Network network, Party asker) {
        Draft draft = new Draft(asker);
        draft.network(network);
        return draft.route(null);
    }

    private Source source(Question question, @Nullable Terminal terminal, Network network, Draft draft) {
        draft.network(network);
        Set<Party> authorizers = new TreeSet<>();
        for (Authorization authorization : authorizations.everGranted(network.id(), question.asker())) {
            Optional<Terms> terms = question.observed().stream()
                    .flatMap(observation ->
                            authorization.covering(terminal, observation.from(), observation.end()).stream())
                    .findFirst();
            terms.ifPresent(covering -> authorizers.add(authorization.grantor()));
            if (terms.isPresent() && (terminal != null || question.authorizing().contains(authorization.grantor()))) {
                Ground ground = new Ground(
                        terminal == null ? Basis.AUTHORIZED_NETWORK : Basis.AUTHORIZED_TERMINAL,
                        terminal == null ? network.ref() : terminal.ref(),
                        terms.get().validFrom(),
                        terms.get().validUntil(),
                        draft.use(authorization));
                draft.addressees.add(new Addressee(authorization.grantor(), CaseRole.AUTHORIZING, ground));
            }
        }
        return new Source(
                terminal == null ? null : terminal.ref(),
                terminal == null ? null : terminal.kind(),
                network.ref(),
                draft.use(terminal == null ? network : terminal),
                network.particulars().assignments(),
                authorizers.contains(question.affected()),
                authorizers.stream()
                        .filter(party ->
                                terminal == null && !question.authorizing().contains(party))
                        .toList());
    }

    /** A route being put together. */
    private final class Draft {
        private final Party asker;
        private final Set<Addressee> addressees = new LinkedHashSet<>();
        private final Set<String> entries = new TreeSet<>();

        Draft(Party asker) {
            this.asker = asker;
        }

        /** Notes that the route rests on an entry, and gives the party that recorded it, if one did. */
        @Nullable
        Party use(Entry entry) {
            Custody custody = entry.custody();
            if (custody.holdsForRecorderAlone() && asker.equals(custody.recordedBy())) {
                entries.add(entry.id());
            }
            return custody.awaitsReview() ? custody.recordedBy() : null;
        }

        void network(Network network) {
            Party recordedBy = use(network);
            addressees.add(new Addressee(
                    network.notifying(),
                    CaseRole.NOTIFYING,
                    new Ground(Basis.NOTIFIED_NETWORK, network.ref(), null, null, recordedBy)));
            addressees.add(new Addressee(
                    network.operator(),
                    CaseRole.OPERATOR,
                    new Ground(Basis.OPERATES_NETWORK, network.ref(), null, null, recordedBy)));
            contacts.ofNetwork(network.id(), asker, Moment.NOW).forEach(this::use);
        }

        void byHand(Party party, CaseRole role) {
            if (addressees.stream().noneMatch(known -> known.party().equals(party) && known.role() == role)) {
                addressees.add(new Addressee(party, role, Ground.of(Basis.NAMED_BY_HAND)));
            }
        }

        Route route(@Nullable Source source) {
            addressees.forEach(addressee ->
                    contacts.focalPoints(addressee.party(), asker, Moment.NOW).forEach(this::use));
            return new Route(source, List.copyOf(addressees), List.copyOf(entries));
        }
    }
}
