package org.esimdesk.cases.routing;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.esimdesk.cases.model.CaseRole;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.model.Route.Addressee;
import org.esimdesk.cases.model.RoutingReason;
import org.esimdesk.cases.model.RoutingReason.Basis;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.authorizations.Authorization;
import org.esimdesk.registers.authorizations.AuthorizationTerms;
import org.esimdesk.registers.authorizations.Authorizations;
import org.esimdesk.registers.contactpoints.Contacts;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.parties.Party;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds in the registers who must answer for a source. A case is routed alike whoever names the source. */
@Component
public class Routing {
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
    public record RoutingQuery(
            Party asker,
            Party affected,
            List<Observation> observed,
            SourceNames names,
            List<Party> authorizing,
            List<Party> notifying) {}

    /** For a new report. */
    public Route route(RoutingQuery query) {
        return route(query, query.asker());
    }

    /** @param routedFor whose entries say who authorized the source and who the contacts are, whoever names it */
    public Route route(RoutingQuery query, Party routedFor) {
        RouteBuilder draft = new RouteBuilder(query.asker(), routedFor);
        SourceNames names = query.names();
        Network named = names.network() == null ? null : networks.find(query.asker(), "network", names.network());
        SuspectedSource source = null;
        if (names.terminal() != null) {
            Instant first = query.observed().get(0).from();
            Terminal terminal = terminals.find(query.asker(), "terminal", names.terminal(), named, first);
            source = source(
                    query, terminal, networks.get(terminal.networks().at(first).id()), draft);
        } else if (named != null) {
            source = source(query, null, named, draft);
        }
        query.authorizing()
                .forEach(party -> draft.byHand(party.checkAdministration("authorizing"), CaseRole.AUTHORIZING));
        query.notifying().forEach(party -> draft.byHand(party.checkAdministration("notifying"), CaseRole.NOTIFYING));
        return draft.route(source);
    }

    /** Brings in the two parties that answer for a network. */
    public Route toNetwork(Network network, Party asker, Party routedFor) {
        RouteBuilder draft = new RouteBuilder(asker, routedFor);
        draft.network(network);
        return draft.route(null);
    }

    private SuspectedSource source(
            RoutingQuery query, @Nullable Terminal terminal, Network network, RouteBuilder draft) {
        draft.network(network);
        Set<Party> authorizers = new TreeSet<>();
        for (Authorization authorization : authorizations.everGranted(network.id(), draft.routedFor)) {
            if (!authorization.routes(terminal, query.affected(), draft.routedFor)) {
                continue;
            }
            Optional<AuthorizationTerms> terms = query.observed().stream()
                    .flatMap(observation ->
                            authorization.covering(terminal, observation.from(), observation.end()).stream())
                    .findFirst();
            terms.ifPresent(covering -> authorizers.add(authorization.grantor()));
            if (terms.isPresent() && (terminal != null || query.authorizing().contains(authorization.grantor()))) {
                RoutingReason ground = new RoutingReason(
                        terminal == null ? Basis.AUTHORIZED_NETWORK : Basis.AUTHORIZED_TERMINAL,
                        terminal == null ? network.ref() : terminal.ref(),
                        terms.get().validFrom(),
                        terms.get().validUntil(),
                        draft.use(authorization));
                draft.addressees.add(new Addressee(authorization.grantor(), CaseRole.AUTHORIZING, ground));
            }
        }
        return new SuspectedSource(
                terminal == null ? null : terminal.ref(),
                terminal == null ? null : terminal.kind(),
                network.ref(),
                draft.use(terminal == null ? network : terminal),
                network.particulars().assignments(),
                authorizers.contains(query.affected()),
                authorizers.stream()
                        .filter(party ->
                                terminal == null && !query.authorizing().contains(party))
                        .toList());
    }

    /** A route being put together. */
    private final class RouteBuilder {
        private final Party asker;
        private final Party routedFor;
        private final Set<Addressee> addressees = new LinkedHashSet<>();
        private final Set<String> entries = new TreeSet<>();

        RouteBuilder(Party asker, Party routedFor) {
            this.routedFor = routedFor;
            this.asker = asker;
        }

        /** Notes that the route rests on an entry, and gives the party that recorded it, if one did. */
        @Nullable
        Party use(RegisterEntry entry) {
            Custody custody = entry.custody();
            if (custody.holdsForRecorderAlone() && (custody.holdsFor(asker) || custody.holdsFor(routedFor))) {
                entries.add(entry.id());
            }
            return custody.awaitsReview() ? custody.recordedBy() : null;
        }

        void network(Network network) {
            Party recordedBy = use(network);
            addressees.add(new Addressee(
                    network.notifying(),
                    CaseRole.NOTIFYING,
                    new RoutingReason(Basis.NOTIFIED_NETWORK, network.ref(), null, null, recordedBy)));
            addressees.add(new Addressee(
                    network.operator(),
                    CaseRole.OPERATOR,
                    new RoutingReason(Basis.OPERATES_NETWORK, network.ref(), null, null, recordedBy)));
            contacts.ofNetwork(network.id(), routedFor, Moment.NOW).forEach(this::use);
        }

        void byHand(Party party, CaseRole role) {
            if (addressees.stream().noneMatch(known -> known.party().equals(party) && known.role() == role)) {
                addressees.add(new Addressee(party, role, RoutingReason.of(Basis.NAMED_BY_HAND)));
            }
        }

        Route route(@Nullable SuspectedSource source) {
            addressees.forEach(addressee -> contacts.focalPoints(addressee.party(), routedFor, Moment.NOW)
                    .forEach(this::use));
            return new Route(source, List.copyOf(addressees), List.copyOf(entries));
        }
    }
}
