package org.esimdesk.monitoring.tracing;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.cases.report.Observation;
import org.esimdesk.engineering.screening.Span;
import org.esimdesk.engineering.screening.Stretch;
import org.esimdesk.engineering.screening.Suspect;
import org.esimdesk.monitoring.positionlogs.PositionLogs;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.web.layout.MapScene;
import org.jspecify.annotations.Nullable;

/**
 * What a party's own logs say of a report. It finds suspects; people decide.
 *
 * @param uncovered the observed periods, or their parts, that none of those logs covers
 */
record Trace(TracingParticulars victim, List<Ranked> suspects, List<Span> uncovered) {
    /**
     * @param terminal absent if it is not in the register
     * @param line its track around the observed times
     */
    record Ranked(int rank, String name, @Nullable Ref terminal, Ref log, Suspect fit, List<Stretch> line) {}

    public MapScene scene(Messages messages) {
        Stream<MapScene.Marker> marks = suspects.stream()
                .map(one -> new MapScene.Marker(
                        MapScene.MarkKind.SUSPECT,
                        one.rank + ". " + one.name,
                        one.fit.best().latitude(),
                        one.fit.best().longitude(),
                        null));
        MapScene.Marker suffering = new MapScene.Marker(
                MapScene.MarkKind.VICTIM,
                messages.say("field.victim"),
                victim.latitude().degrees(),
                victim.longitude().degrees(),
                victim.bearingDeg());
        return new MapScene(
                suspects.stream()
                        .flatMap(one -> PositionLogs.lines(one.name, one.line, messages).stream())
                        .toList(),
                Stream.concat(Stream.of(suffering), marks).toList());
    }

    public List<Observation> uncoveredTimes() {
        return uncovered.stream()
                .map(span -> new Observation(span.from(), span.until().equals(span.from()) ? null : span.until()))
                .toList();
    }
}
