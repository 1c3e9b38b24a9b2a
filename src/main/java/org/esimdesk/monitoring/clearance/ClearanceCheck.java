package org.esimdesk.monitoring.clearance;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.engineering.atlas.AreaAdministrations;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.screening.Episode;
import org.esimdesk.engineering.screening.EpisodeKind;
import org.esimdesk.engineering.screening.OnePosition;
import org.esimdesk.engineering.screening.PositionCalculator;
import org.esimdesk.engineering.screening.PositionValues;
import org.esimdesk.engineering.screening.Screening;
import org.esimdesk.engineering.screening.TerminalTrack;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.registers.terminals.Terminal;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** Answers for one terminal at one place and time, by screening it as a track of one position. */
final class ClearanceCheck {
    private final Atlas atlas;
    private final Terminal terminal;
    private final TerminalRights rights;
    private final OnePosition position;
    private final Messages messages;
    private final List<Clearance.Reason> reasons = new ArrayList<>();

    ClearanceCheck(Atlas atlas, Terminal terminal, TerminalRights rights, OnePosition position, Messages messages) {
        this.atlas = atlas;
        this.terminal = terminal;
        this.rights = rights;
        this.position = position;
        this.messages = messages;
    }

    Clearance answer(@Nullable Station station) {
        List<Episode> found = episodes(station);
        List<Episode> atLeastPower = station == null ? found : episodes(station.atMinimumDensity());
        found.forEach(episode -> judge(episode, atLeastPower));
        PositionValues values = (station == null
                        ? new PositionCalculator(atlas, terminal.kind())
                        : new PositionCalculator(atlas, station))
                .at(position, 0);
        administrations(values.territories().stream()).forEach(this::territory);
        administrations(Stream.of(
                                values.territories(),
                                values.coastKm().keySet(),
                                values.unmappedCoasts(),
                                requireNonNullElse(values.pfdMarginDb(), Map.<String, Double>of())
                                        .keySet())
                        .flatMap(Collection::stream))
                .forEach(this::concerned);
        if (values.territories().isEmpty()) {
            add(Clearance.Permission.YES, Provision.RESOLVES_3, null, Phrase.of("clearance.no-territory"));
        }
        if (!terminal.inServiceAt(position.time())) {
            add(Clearance.Permission.NO, null, null, Phrase.of("clearance.retired"));
        }
        if (terminal.kind() == EsimKind.LAND) {
            add(Clearance.Permission.YES, Provision.RESOLVES_1_2_3, null, Phrase.of("clearance.neighbours"));
        } else if (station == null) {
            add(Clearance.Permission.WITH_CONDITIONS, null, null, Phrase.of("clearance.station-unknown"));
        }
        reasons.sort(Comparator.comparing(Clearance.Reason::answer).reversed());
        return new Clearance(
                reasons.isEmpty() ? Clearance.Permission.YES : reasons.get(0).answer(),
                terminal.ref(),
                position.time(),
                values.territories(),
                reasons,
                atlas.identity());
    }

    private List<Episode> episodes(@Nullable Station station) {
        return Screening.of(atlas, new TerminalTrack(position, terminal.kind(), station, rights))
                .episodes();
    }

    private void judge(Episode episode, List<Episode> atLeastPower) {
        boolean powerLimit = episode.kind() == EpisodeKind.PFD || episode.kind() == EpisodeKind.HORIZON;
        boolean lessWouldDo = powerLimit
                && atLeastPower.stream()
                        .noneMatch(still -> still.kind() == episode.kind()
                                && Objects.equals(still.administration(), episode.administration()));
        boolean barred = switch (episode.kind()) {
            case TERRITORY, COAST, DISABLED, OUT_OF_VIEW -> true;
            case PFD, HORIZON -> !lessWouldDo;
            case OVERFLIGHT ->
                rights.incumbents().licensed().stream()
                        .anyMatch(entry -> entry.custody().owner().equals(episode.administration()));
            default -> false;
        };
        add(
                barred ? Clearance.Permission.NO : Clearance.Permission.WITH_CONDITIONS,
                episode.provision(),
                episode.administration(),
                Phrase.of(lessWouldDo ? "clearance.less-power" : "clearance.episode", episode.what(), episode.need()));
    }

    private void territory(Party administration) {
        if (!rights.unseen().contains(administration)
                && reasons.stream()
                        .noneMatch(reason -> reason.provision() == Provision.RESOLVES_3
                                && administration.equals(reason.administration()))) {
            rights.authorized(administration, position.time())
                    .forEach(terms -> allowed(
                            Provision.RESOLVES_3,
                            administration,
                            Phrase.of("clearance.authorized", administration, terms.validUntil()),
                            terms.conditions()));
        }
    }

    private void concerned(Party administration) {
        if (rights.unseen().contains(administration)) {
            add(
                    Clearance.Permission.WITH_CONDITIONS,
                    null,
                    administration,
                    Phrase.of("clearance.unseen", administration));
            return;
        }
        rights.agreed(administration, position.time()).stream()
                .filter(terms -> terms.kind().concerns(terminal.kind()))
                .forEach(terms -> allowed(
                        terms.kind().provision(),
                        administration,
                        Phrase.of("clearance.agreed", administration, terms.allowance()),
                        terms.conditions()));
    }

    /** The wording of a condition is for the holder to read in the entry itself. */
    private void allowed(Provision provision, Party administration, Phrase what, @Nullable String conditions) {
        add(
                conditions == null ? Clearance.Permission.YES : Clearance.Permission.WITH_CONDITIONS,
                provision,
                administration,
                conditions == null ? what : Phrase.of("clearance.has-conditions", what));
    }

    private static Stream<Party> administrations(Stream<String> areas) {
        return areas.flatMap(area -> AreaAdministrations.of(area).administrations().stream())
                .distinct();
    }

    private void add(
            Clearance.Permission answer, @Nullable Provision provision, @Nullable Party administration, Phrase text) {
        reasons.add(new Clearance.Reason(answer, provision, administration, messages.say(text)));
    }
}
