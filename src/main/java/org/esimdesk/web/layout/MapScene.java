package org.esimdesk.web.layout;

import java.util.List;
import org.esimdesk.eventstore.events.Json;
import org.jspecify.annotations.Nullable;

/** What a map on a page shows. {@code map.js} draws it, and sets its labels as text. */
public record MapScene(List<Line> lines, List<Marker> marks) {
    public enum MarkKind {
        VICTIM,
        SUSPECT,
        POSITION
    }

    /** @param tone the name by which the style sheet colours it */
    public record Line(String label, String tone, List<List<Double>> points) {}

    /** @param bearingDeg the direction of a line drawn from the marker, if it has one */
    public record Marker(
            MarkKind kind,
            String label,
            double latitude,
            double longitude,
            @Nullable Double bearingDeg) {}

    public boolean isEmpty() {
        return lines.isEmpty() && marks.isEmpty();
    }

    public String json() {
        return Json.MAPPER.writeValueAsString(this);
    }

    public List<String> tones() {
        return lines.stream().map(Line::tone).distinct().sorted().toList();
    }
}
