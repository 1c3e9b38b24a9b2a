package org.esimdesk.engineering.tracks.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.report.LogLimits;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Finds the objects of a JSON text that have a place, however deep their lists lie, and flattens each into keys and values. */
final class JsonWalker {

    /** The places of one GeoJSON line are held until its times have come. */
    static final int MOST_POINTS = 500_000;

    private static final int VALUE_CHARACTERS = 200;
    private static final Pattern TIMES = Pattern.compile("(?i)(.*\\.)?(coord)?(times?|timestamps)");
    private static final List<String> GEOMETRY =
            List.of("geometry.longitude", "geometry.latitude", "geometry.altitude (m)", "geometry.time");
    private static final int GEOMETRIC_ALTITUDE = 8;

    /** One object of a list, with those inside it that are no lists. */
    private static final class JsonEntry {
        final long line;
        final Map<Integer, String> values = new HashMap<>();
        final List<String> points = new ArrayList<>();
        final List<String> times = new ArrayList<>();

        JsonEntry(long line) {
            this.line = line;
        }
    }

    private final JsonKeys keys;
    private final JsonSpool spool;
    private boolean sawTrace;
    private long others;
    private long firstOtherLine;
    private int pointsHeld;

    JsonWalker(JsonKeys keys, JsonSpool spool) {
        this.keys = keys;
        this.spool = spool;
    }

    boolean sawTrace() {
        return sawTrace;
    }

    /** The outermost objects and the features that held no position. */
    long others() {
        return others;
    }

    long firstOtherLine() {
        return firstOtherLine;
    }

    void walk(JsonParser json) throws IOException {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                entry(json, "");
            }
        }
    }

    private void entry(JsonParser json, String list) throws IOException {
        JsonEntry entry = new JsonEntry(line(json));
        long rowsBefore = spool.rows();
        put(entry, JsonKeys.LIST, list);
        spool.begin();
        members(json, entry, "");
        timedLine(entry);
        pointsHeld -= entry.points.size() + entry.times.size();
        boolean hasRows = spool.rows() > rowsBefore;
        // The name of a collection is that of a layer, and not of a terminal.
        if ("FeatureCollection".equals(entry.values.get(keys.number("type")))) {
            entry.values.clear();
        }
        spool.end(entry.values);
        if (!hasRows && entry.values.keySet().stream().anyMatch(keys::isPlace)) {
            spool.row(entry.line, entry.values);
        } else if (!hasRows && (list.isEmpty() || list.equals("features"))) {
            firstOtherLine = others++ == 0 ? entry.line : firstOtherLine;
        }
    }

    private void members(JsonParser json, JsonEntry entry, String prefix) throws IOException {
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            JsonToken token = json.nextToken();
            String key = prefix.length() > LogLimits.NAME_CHARACTERS ? prefix : prefix + name;
            if (token == JsonToken.START_OBJECT) {
                members(json, entry, key.equals("properties") ? "" : key + ".");
            } else if (token == JsonToken.START_ARRAY) {
                array(json, entry, key, name);
            } else {
                // In readsb's traces, "r" is the aircraft's registration.
                boolean registration = key.equals("r") && entry.values.containsKey(keys.number("icao"));
                put(entry, registration ? "registration" : key, scalar(json));
            }
        }
    }

    private void array(JsonParser json, JsonEntry entry, String key, String name) throws IOException {
        boolean coordinates = key.equals("geometry.coordinates");
        List<String> scalars = new ArrayList<>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                entry(json, name);
            } else if (token == JsonToken.START_ARRAY && key.equals("trace")) {
                tracePoint(json);
            } else if (token == JsonToken.START_ARRAY) {
                array(json, entry, coordinates ? "geometry.points" : key, name);
            } else if (!coordinates
                    && !key.equals("geometry.points")
                    && TIMES.matcher(key).matches()) {
                hold(entry.times, scalar(json));
            } else if (scalars.size() < GEOMETRY.size()) {
                scalars.add(scalar(json));
            }
        }
        putNumbers(entry, key, scalars);
    }

    /** A short list of scalars may be a point of a line, a GeoJSON point, or a pair of coordinates. */
    private void putNumbers(JsonEntry entry, String key, List<String> scalars) {
        if (key.equals("geometry.points") && !scalars.isEmpty()) {
            hold(entry.points, String.join(" ", scalars));
        } else if (key.equals("geometry.coordinates") || (key.endsWith("coordinates") && scalars.size() == 3)) {
            putPoint(entry, scalars);
        } else if (scalars.size() == 2) {
            put(entry, key, scalars.toString());
        }
    }

    private void hold(List<String> values, String value) {
        if (pointsHeld < 2 * MOST_POINTS
                && values.size() <= MOST_POINTS
                && value.length() <= LogLimits.NAME_CHARACTERS) {
            pointsHeld++;
            values.add(value);
        }
    }

    /** A line whose properties list a time for each of its points, or whose points have a time as their fourth number. */
    private void timedLine(JsonEntry entry) throws IOException {
        boolean timed = !entry.times.isEmpty()
                || (!entry.points.isEmpty() && entry.points.get(0).split(" ", -1).length == GEOMETRY.size());
        if (timed && (entry.points.size() > MOST_POINTS || pointsHeld >= 2 * MOST_POINTS)) {
            throw JsonLog.tooComplex();
        }
        for (int i = 0; timed && i < entry.points.size(); i++) {
            JsonEntry point = new JsonEntry(entry.line);
            putPoint(point, List.of(entry.points.get(i).split(" ", GEOMETRY.size())));
            if (!entry.times.isEmpty()) {
                // Lists of different lengths cannot be paired, so their points get no time, and are set aside.
                put(point, "time", entry.times.size() == entry.points.size() ? entry.times.get(i) : "?");
            }
            spool.row(entry.line, point.values);
        }
    }

    /** Seconds, latitude, longitude, altitude, speed, track, flags, rate, details, source, geometric altitude, and more. */
    private void tracePoint(JsonParser json) throws IOException {
        JsonEntry point = new JsonEntry(line(json));
        String[] values = new String[11];
        Arrays.fill(values, "");
        int index = 0;
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken(), index++) {
            if (token == JsonToken.START_OBJECT) {
                JsonEntry details = new JsonEntry(point.line);
                members(json, details, "");
                put(point, "flight", details.values.getOrDefault(keys.number("flight"), ""));
            } else if (token == JsonToken.START_ARRAY) {
                json.skipChildren();
            } else if (index < values.length) {
                values[index] = scalar(json);
            }
        }
        boolean geometric = values[6].matches("\\d{1,9}") && (Integer.parseInt(values[6]) & GEOMETRIC_ALTITUDE) != 0;
        put(point, JsonKeys.SECONDS_AFTER, values[0]);
        put(point, "lat", values[1]);
        put(point, "lon", values[2]);
        put(point, geometric ? "alt_geom" : "alt_baro", values[3]);
        put(point, "alt_geom", values[3].equals("ground") ? "" : values[10]);
        sawTrace = true;
        spool.row(point.line, point.values);
    }

    private void putPoint(JsonEntry entry, List<String> numbers) {
        for (int i = 0; i < numbers.size(); i++) {
            put(entry, GEOMETRY.get(i), numbers.get(i));
        }
    }

    private void put(JsonEntry entry, String key, String value) {
        int number = value.isEmpty() ? -1 : keys.number(key);
        if (number >= 0) {
            entry.values.put(number, value);
        }
    }

    private static String scalar(JsonParser json) {
        String text = json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getString();
        return text.length() > VALUE_CHARACTERS ? text.substring(0, VALUE_CHARACTERS) : text;
    }

    private static long line(JsonParser json) {
        return Math.max(1, json.currentTokenLocation().getLineNr());
    }
}
