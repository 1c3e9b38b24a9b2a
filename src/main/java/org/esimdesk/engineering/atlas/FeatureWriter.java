package org.esimdesk.engineering.atlas;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.esimdesk.engineering.atlas.ShapeSimplifier.ShapePart;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes a GeoJSON collection, which names its map and gives the credit that the licence asks for. */
final class FeatureWriter {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int DECIMALS = 5;

    private final StringWriter text = new StringWriter();
    private final JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text);
    private int vertices;

    FeatureWriter(MapIdentity map) {
        json.writeStartObject()
                .writeStringProperty("type", "FeatureCollection")
                .writeStringProperty("attribution", Atlas.CREDIT);
        json.writeObjectPropertyStart("map")
                .writeStringProperty("edition", map.edition())
                .writeArrayPropertyStart("officialLines");
        map.officialLines().forEach(json::writeString);
        json.writeEndArray().writeEndObject().writeArrayPropertyStart("features");
    }

    int vertices() {
        return vertices;
    }

    /** Shells run anticlockwise and holes clockwise, as RFC 7946 asks. */
    void polygons(Area area, String layer, List<ShapePart> parts) {
        feature(area, layer, "MultiPolygon", parts, part -> {
            json.writeStartArray();
            for (int ring = 0; ring < part.paths().size(); ring++) {
                path(part.paths().get(ring), anticlockwise(part.paths().get(ring)) != (ring == 0));
            }
            json.writeEndArray();
        });
    }

    void lines(Area area, String layer, List<ShapePart> parts) {
        feature(area, layer, "MultiLineString", parts, part -> part.paths().forEach(xy -> path(xy, false)));
    }

    String finish() {
        json.writeEndArray().writeEndObject().close();
        return text.toString();
    }

    private void feature(Area area, String layer, String type, List<ShapePart> parts, Consumer<ShapePart> coordinates) {
        if (parts.isEmpty()) {
            return;
        }
        json.writeStartObject().writeStringProperty("type", "Feature").writeObjectPropertyStart("properties");
        json.writeStringProperty("A3", area.code())
                .writeStringProperty("layer", layer)
                .writeEndObject();
        json.writeObjectPropertyStart("geometry")
                .writeStringProperty("type", type)
                .writeArrayPropertyStart("coordinates");
        parts.forEach(coordinates);
        json.writeEndArray().writeEndObject().writeEndObject();
    }

    private void path(int[] xy, boolean reversed) {
        json.writeStartArray();
        for (int i = 0; i < xy.length; i += 2) {
            int at = reversed ? xy.length - 2 - i : i;
            json.writeStartArray()
                    .writeNumber(BigDecimal.valueOf(xy[at], DECIMALS))
                    .writeNumber(BigDecimal.valueOf(xy[at + 1], DECIMALS))
                    .writeEndArray();
        }
        json.writeEndArray();
        vertices += xy.length / 2;
    }

    private static boolean anticlockwise(int[] xy) {
        double area = 0;
        for (int i = 2; i < xy.length; i += 2) {
            area += (double) (xy[i - 2] - xy[i]) * (xy[i - 1] + xy[i + 1] - 2.0 * xy[1]);
        }
        return area > 0;
    }
}
