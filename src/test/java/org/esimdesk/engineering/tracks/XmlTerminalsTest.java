package org.esimdesk.engineering.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whose the positions of KML and GPX are. */
class XmlTerminalsTest extends Logs {

    private static String marks(IntFunction<String> name, double latitude) {
        return IntStream.range(0, 4)
                .mapToObj(i ->
                        "<Placemark>%s<TimeStamp><when>2026-03-14T09:3%d:00Z</when></TimeStamp><Point><coordinates>10.0%d,%s,0</coordinates></Point></Placemark>"
                                .formatted(name.apply(i), i, i, latitude))
                .collect(Collectors.joining());
    }

    private static String named(String name) {
        return "<name>" + name + "</name>";
    }

    private List<String> terminals(String content) {
        return read("<kml><Document>" + named("Export") + content + "</Document></kml>", SHIP).tracks().stream()
                .map(track -> track.id() + ":" + track.size())
                .toList();
    }

    @Test
    void namesThatAreNewAtEachPointAreLabels() {
        assertThat(terminals(marks(i -> named("Noon report " + (char) ('A' + i)), 57)))
                .containsExactly(":4");
        assertThat(terminals(marks(i -> i == 0 ? named("Start") : (i == 3 ? named("End") : ""), 57)))
                .containsExactly(":4");
    }

    @Test
    void aTerminalIsNamedByItsFolderItsDataOrTheStemOfItsMarks() {
        String folder = "<Folder>" + named("%s") + "<Folder>" + named("Points") + "%s</Folder></Folder>";
        String data = "<ExtendedData><Data name='MMSI'><value>%s</value></Data></ExtendedData>";

        assertThat(terminals(
                        folder.formatted("Tern", marks(i -> "", 57)) + folder.formatted("Gull", marks(i -> "", 50))))
                .containsExactly("Tern:4", "Gull:4");
        assertThat(terminals(marks(i -> data.formatted(7), 57) + marks(i -> data.formatted(8), 50)))
                .containsExactly("7:4", "8:4");
        assertThat(terminals(marks(i -> named("Tern 09:3" + i), 57) + marks(i -> named("Gull 09:3" + i), 50)))
                .containsExactly("Tern:4", "Gull:4");
    }

    @Test
    void gpxTracksWithNoNamesAreApartIfTheyAreUnderWayAtOnce() {
        String track =
                "<trk><trkpt lat='%1$s' lon='1'><time>2026-03-14T%2$s:00:00Z</time></trkpt><trkpt lat='%1$s' lon='1'><time>2026-03-14T%2$s:30:00Z</time></trkpt></trk>";

        assertThat(read("<gpx>" + track.formatted(1, 10) + track.formatted(1, 11) + "</gpx>")
                        .tracks())
                .hasSize(1);
        assertThat(read("<gpx>" + track.formatted(1, 10) + track.formatted(9, 10) + "</gpx>")
                        .tracks())
                .hasSize(2);
    }

    @Test
    void aModeAfterThePlacesClampsThemToo() {
        assertThat(
                        positions(
                                read(
                                        "<kml><Placemark><Track><when>2026-03-14T09:30:00Z</when><coord>2 1 900</coord><altitudeMode>clampToGround</altitudeMode></Track></Placemark></kml>")))
                .containsExactly("2026-03-14T09:30:00Z 1.0 2.0");
    }
}
