package org.esimdesk.tracing;

import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.complaint.Observation;
import org.esimdesk.fields.Ref;
import org.esimdesk.logs.Logs;
import org.esimdesk.portal.Scene;
import org.esimdesk.screening.Span;
import org.esimdesk.screening.Stretch;
import org.esimdesk.screening.Suspect;
import org.esimdesk.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a party's own logs say of a report. It finds suspects; people decide.
 *
 * @param uncovered the observed periods, or their parts, that none of those logs covers
 */
record Trace(Particulars victim, List<Ranked> suspects, List<Span> uncovered) {
    /**
     * @param terminal absent if it is not in the register
     * @param line its track around the observed times
     */
    record Ranked(int rank, String name, @Nullable Ref terminal, Ref log, Suspect fit, List<Stretch> line) {}

    public Scene scene(Words words) {
        Stream<Scene.Mark> marks = suspects.stream()
                .map(one -> new Scene.Mark(
                        Scene.MarkKind.SUSPECT,
                        one.rank + ". " + one.name,
                        one.fit.best().latitude(),
                        one.fit.best().longitude(),
                        null));
        Scene.Mark suffering = new Scene.Mark(
                Scene.MarkKind.VICTIM,
                words.say("field.victim"),
                victim.latitude().degrees(),
                victim.longitude().degrees(),
                victim.bearingDeg());
        return new Scene(
                suspects.stream()
                        .flatMap(one -> Logs.lines(one.name, one.line, words).stream())
                        .toList(),
                Stream.concat(Stream.of(suffering), marks).toList());
    }

    public List<Observation> uncoveredTimes() {
        return uncovered.stream()
                .map(span -> new Observation(span.from(), span.until().equals(span.from()) ? null : span.until()))
                .toList();
    }
}
