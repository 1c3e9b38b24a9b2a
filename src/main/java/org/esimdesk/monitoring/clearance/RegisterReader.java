package org.esimdesk.monitoring.clearance;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.engineering.screening.TerminalTrack;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.registers.Timeline;
import org.esimdesk.registers.agreements.Agreement;
import org.esimdesk.registers.agreements.Agreements;
import org.esimdesk.registers.authorizations.Authorization;
import org.esimdesk.registers.authorizations.Authorizations;
import org.esimdesk.registers.filings.Filings;
import org.esimdesk.registers.filings.StationType;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.registers.networks.Networks;
import org.esimdesk.registers.protectedservices.ProtectedServices;
import org.esimdesk.registers.terminals.Holds;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.registers.terminals.Terminals;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.users.accounts.PartyAccounts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads, for a party, what screening needs from the registers. */
@Component
public class RegisterReader {
    private final Terminals terminals;
    private final Networks networks;
    private final Authorizations authorizations;
    private final Agreements agreements;
    private final ProtectedServices protectedServices;
    private final Filings filings;
    private final Holds holds;
    private final PartyAccounts partyAccounts;

    RegisterReader(
            Terminals terminals,
            Networks networks,
            Authorizations authorizations,
            Agreements agreements,
            ProtectedServices protectedServices,
            Filings filings,
            Holds holds,
            PartyAccounts partyAccounts) {
        this.terminals = terminals;
        this.networks = networks;
        this.authorizations = authorizations;
        this.agreements = agreements;
        this.protectedServices = protectedServices;
        this.filings = filings;
        this.holds = holds;
        this.partyAccounts = partyAccounts;
    }

    public PartyReading readBy(Party party) {
        return new PartyReading(party);
    }

    /**
     * A track with the terminal that made it.
     *
     * @param unseen see {@link TerminalRights}
     */
    public record Identified(
            TerminalTrack subject, @Nullable Ref terminal, Set<Party> unseen) {}

    /** One party's reading, for one thread. It reads each network once, however many tracks there are. */
    public final class PartyReading {
        private final Party party;
        private final TerminalRights.Protected protectedNow;
        private final Set<Party> othersPresent;
        private final Map<String, List<Authorization>> granted = new HashMap<>();
        private final Map<String, List<Agreement>> agreed = new HashMap<>();
        private final Map<String, Optional<Station>> stations = new HashMap<>();

        private PartyReading(Party party) {
            this.party = party;
            this.protectedNow = new TerminalRights.Protected(
                    protectedServices.licensed(party), protectedServices.qualifyingFeederLinks(party, Moment.NOW));
            this.othersPresent = partyAccounts.parties().stream()
                    .filter(other -> other.isAdministration() && !other.equals(party))
                    .collect(Collectors.toUnmodifiableSet());
        }

        /**
         * @param named the terminal that the user says it is
         * @param kind what to take it for if it is not in the register
         */
        public Identified identify(Track track, @Nullable Ref named, @Nullable EsimKind kind) {
            Terminal terminal = named != null
                    ? terminals.get(named.id())
                    : Stream.concat(Stream.of(track.id()), track.aliases().stream())
                            .flatMap(name ->
                                    terminals.only(party, name, Instant.ofEpochMilli(track.epochMillis(0))).stream())
                            .findFirst()
                            .orElse(null);
            TerminalRights rights = rights(terminal);
            if (terminal == null) {
                return new Identified(
                        TerminalTrack.of(track, kind != null ? kind : guess(track), rights), null, rights.unseen());
            }
            return new Identified(
                    new TerminalTrack(track, terminal.kind(), station(terminal).orElse(null), rights),
                    terminal.ref(),
                    rights.unseen());
        }

        /** Only the network's own side sees every administration's authorizations, and the terminal's holds. */
        TerminalRights rights(@Nullable Terminal terminal) {
            if (terminal == null) {
                return new TerminalRights(
                        null, List.of(), List.of(), Timeline.always(false), protectedNow, othersPresent);
            }
            Network network = networks.get(terminal.network().id());
            boolean ownSide = party.equals(network.operator()) || party.equals(network.notifying());
            List<String> everOn = terminal.networks().steps().stream()
                    .map(step -> step.value().id())
                    .distinct()
                    .toList();
            return new TerminalRights(
                    terminal,
                    everOn.stream()
                            .flatMap(id ->
                                    granted
                                            .computeIfAbsent(id, unused -> authorizations.everGranted(id, party))
                                            .stream())
                            .toList(),
                    everOn.stream()
                            .flatMap(id ->
                                    agreed.computeIfAbsent(id, unused -> agreements.on(id, party, Moment.NOW)).stream())
                            .toList(),
                    ownSide ? holds.overTime(terminal.id()) : Timeline.always(false),
                    protectedNow,
                    ownSide ? Set.of() : othersPresent);
        }

        Optional<Station> station(Terminal terminal) {
            return Optional.ofNullable(terminal.stationType())
                    .flatMap(type -> stations.computeIfAbsent(
                            type.id(),
                            id -> filings.seenBy(party, id, Moment.NOW, false).map(StationType::station)));
        }
    }

    /** A ship's satellite receiver reports a few metres too, but never this many. */
    private static EsimKind guess(Track track) {
        return IntStream.range(0, track.size()).anyMatch(index -> track.altitudeM(index) > 500)
                ? EsimKind.AERONAUTICAL
                : EsimKind.MARITIME;
    }
}
