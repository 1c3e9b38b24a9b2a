package org.esimdesk.cases.views;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.cases.model.SuspectedSource;
import org.esimdesk.cases.report.InterferenceReport;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.cases.routing.Routing;
import org.esimdesk.cases.routing.SourceNames;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A party's own cases that look like the interference that it is about to report. */
@Component
public class SimilarCases {

    public record Similar(
            String id,
            String reference,
            String title,
            Stage state,
            Frequency frequencyMhz,
            Instant observedFrom,
            boolean nearbyVictim,
            boolean sameSource) {}

    private record When(Frequency frequencyMhz, Instant observedFrom) {}

    private record Until(Instant observedUntil) {}

    private record Width(Bandwidth bandwidthMhz) {}

    private record Position(Latitude latitude, Longitude longitude) {}

    private static final int MOST = 5;
    private static final String SIGNALS = "view_case_signal";

    private final Store store;
    private final Routing routing;

    SimilarCases(Store store, Routing routing) {
        this.store = store;
        this.routing = routing;
    }

    static Record row(Case it) {
        return InterferenceSignature.of(it.file().report(), it.file().sources()).row(it.id());
    }

    public List<Similar> to(Party party, InterferenceReport report, @Nullable SuspectedSource source) {
        return to(
                party,
                InterferenceSignature.of(report, Stream.ofNullable(source).toList()));
    }

    /** From as much of a form as can be read so far. */
    public List<Similar> toUnfinished(Party party, FormData typed, InputFormat format) {
        When when = read(When.class, "", typed, format).orElse(null);
        if (when == null) {
            return List.of();
        }
        Instant from = when.observedFrom;
        Instant until = read(Until.class, "", typed, format)
                .map(Until::observedUntil)
                .filter(from::isBefore)
                .orElse(from);
        Bandwidth width = read(Width.class, "interferer.", typed, format)
                .map(Width::bandwidthMhz)
                .orElse(null);
        InterferenceSignature.Spot victim = read(Position.class, "victim.", typed, format)
                .map(at -> InterferenceSignature.Spot.of(at.latitude, at.longitude))
                .orElse(InterferenceSignature.Spot.UNKNOWN);
        List<SuspectedSource> sources = read(SourceNames.class, "", typed, format)
                .flatMap(names -> source(party, names, new Observation(from, until)))
                .stream()
                .toList();
        return to(
                party, new InterferenceSignature(Band.around(when.frequencyMhz, width), from, until, victim, sources));
    }

    /** The signals are of cases as they are now, so those that the party was released from are left out. */
    private List<Similar> to(Party party, InterferenceSignature signal) {
        Condition alike = Condition.where("v.party = ? AND NOT v.released", party)
                .and(store.queries().namedBy("id", SIGNALS, signal.alike()));
        return store.queries()
                .ids(PageQuery.first(
                        CaseProjection.PARTY_TABLE, alike, Sort.latestFirst("changed", "changed_at"), MOST))
                .map(id -> {
                    Case it = store.state(Case.STREAM, id);
                    InterferenceReport report = it.file().report();
                    return new Similar(
                            id,
                            it.file().reference(),
                            report.title(),
                            it.stage(),
                            report.frequencyMhz(),
                            report.observedFrom(),
                            holds(id, signal.nearby()),
                            holds(id, signal.sameSource()));
                })
                .items();
    }

    private boolean holds(String id, Condition condition) {
        return store.queries().any(SIGNALS, Condition.where("v.id = ?", id).and(condition));
    }

    private Optional<SuspectedSource> source(Party party, SourceNames names, Observation observed) {
        try {
            return Optional.ofNullable(routing.route(
                            new Routing.RoutingQuery(party, party, List.of(observed), names, List.of(), List.of()))
                    .source());
        } catch (Refusal halfTyped) {
            return Optional.empty();
        }
    }

    private static <R extends Record> Optional<R> read(
            Class<R> shape, String prefix, FormData typed, InputFormat format) {
        FormData part = new FormData();
        Field.of(shape).forEach(field -> part.add(field.name(), typed.text(prefix + field.name())));
        try {
            return Optional.of(Binder.bind(shape, part, format));
        } catch (Refusal halfTyped) {
            return Optional.empty();
        }
    }
}
