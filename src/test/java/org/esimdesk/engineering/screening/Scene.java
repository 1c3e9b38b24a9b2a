package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.esimdesk.engineering.annexes.Stations;
import org.esimdesk.engineering.atlas.Wgs84;
import org.esimdesk.engineering.stations.Emission;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.engineering.tracks.Track.Transmitter;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.shared.values.Longitude;

/**
 * Six hours of made-up traffic around a victim. All terminals are drawn alike, and one of those that come within sight is
 * then made the source, so that others are often nearer. The report is taken from its true path, with a person's errors.
 */
public record Scene(VictimObservations sighting, List<TerminalTrack> terminals, int source) {
    private static final int MINUTES = 360;
    private static final int CHANNELS = 8;
    private static final double KM_PER_DEGREE = 111.2;

    /** A straight course, in kilometres east and north of the victim. */
    private record Course(
            EsimKind kind, double east, double north, double eastward, double northward, double passing, int channel) {
        static Course any(Random random) {
            int draw = random.nextInt(10);
            EsimKind kind = draw < 7 ? EsimKind.MARITIME : draw < 9 ? EsimKind.AERONAUTICAL : EsimKind.LAND;
            double kmAMinute = kind == EsimKind.AERONAUTICAL ? 13 : draw == 0 ? 0 : 0.3 + 0.5 * random.nextDouble();
            double heading = 2 * Math.PI * random.nextDouble();
            return new Course(
                    kind,
                    30 * random.nextGaussian(),
                    30 * random.nextGaussian(),
                    kmAMinute * Math.sin(heading),
                    kmAMinute * Math.cos(heading),
                    MINUTES * random.nextDouble(),
                    random.nextInt(CHANNELS));
        }

        double east(double minute) {
            return east + eastward * (minute - passing);
        }

        double north(double minute) {
            return north + northward * (minute - passing);
        }

        double km(double minute) {
            return Math.hypot(east(minute), north(minute));
        }

        boolean heard(double minute) {
            return km(minute) < (kind == EsimKind.AERONAUTICAL ? 120 : kind == EsimKind.MARITIME ? 40 : 20);
        }
    }

    /** @param unknownShare of the terminals, whose station is not known */
    public static Scene of(long seed, double unknownShare) {
        Random random = new Random(seed * 7_919);
        double latitude = 120 * random.nextDouble() - 60;
        double longitude = seed % 10 == 0 ? 179.95 : 360 * random.nextDouble() - 180;
        List<Course> courses = Stream.generate(() -> Course.any(random))
                .limit(50 + random.nextInt(31))
                .toList();
        int[] audible = IntStream.range(0, courses.size())
                .filter(i -> IntStream.range(0, MINUTES).anyMatch(courses.get(i)::heard))
                .toArray();
        int source = audible[random.nextInt(audible.length)];
        List<TerminalTrack> terminals = courses.stream()
                .map(course -> logged(course, latitude, longitude, unknownShare, random))
                .toList();
        return new Scene(reported(courses.get(source), latitude, longitude, random), terminals, source);
    }

    /** One to four periods, each a minute or so off; a bearing in half of the reports; and one false period in ten. */
    private static VictimObservations reported(Course course, double latitude, double longitude, Random random) {
        int[] heard = IntStream.range(0, MINUTES).filter(course::heard).toArray();
        int[] minutes = IntStream.range(0, 1 + random.nextInt(4))
                .map(i -> heard[random.nextInt(heard.length)])
                .toArray();
        List<Span> periods = new ArrayList<>();
        for (int minute : minutes) {
            double from = minute + random.nextGaussian();
            periods.add(new Span(Voyage.minute(from), Voyage.minute(from + random.nextInt(6))));
        }
        if (random.nextInt(10) == 0) {
            Instant mistaken = Voyage.minute(random.nextInt(MINUTES));
            periods.add(new Span(mistaken, mistaken));
        }
        GeodesicData place =
                Geodesic.WGS84.Direct(latitude, longitude, 360 * random.nextDouble(), 300 * random.nextGaussian());
        double bearing = Math.toDegrees(Math.atan2(course.east(minutes[0]), course.north(minutes[0])))
                + 5 * random.nextGaussian();
        Band measured = Carrier.around(centreMhz(course.channel) + 3 * random.nextGaussian(), 10e6);
        return new VictimObservations(
                place.lat2, place.lon2, null, random.nextBoolean() ? bearing : null, measured, periods);
    }

    /** A fix every one to five minutes, 50 m off, with an outage in one log in five. A third give a frequency. */
    private static TerminalTrack logged(
            Course course, double latitude, double longitude, double unknownShare, Random random) {
        Voyage voyage = new Voyage("terminal").flying(course.kind == EsimKind.AERONAUTICAL ? 10_000 : Double.NaN);
        if (random.nextInt(3) == 0) {
            voyage.sending(Transmitter.ON, centreMhz(course.channel), Double.NaN);
        }
        double outage = random.nextInt(5) == 0 ? random.nextInt(MINUTES) : -100;
        int step = 1 + random.nextInt(5);
        for (int minute = 0; minute <= MINUTES; minute += step) {
            if (course.km(minute) < 600 && (minute < outage || minute > outage + 40)) {
                double east = (course.east(minute) + 0.05 * random.nextGaussian()) / Math.cos(Math.toRadians(latitude));
                voyage.at(
                        minute,
                        latitude + (course.north(minute) + 0.05 * random.nextGaussian()) / KM_PER_DEGREE,
                        Wgs84.eastward(0, longitude + east / KM_PER_DEGREE));
            }
        }
        List<Emission> emissions = List.of(Stations.emission("36M0G7W", centreMhz(course.channel), -80, -60));
        Station station = new Station(
                course.kind, new Longitude(longitude), 5, Stations.dish(40), emissions, null, null, List.of(), null);
        return new TerminalTrack(
                voyage, course.kind, random.nextDouble() < unknownShare ? null : station, Permissions.NONE);
    }

    private static long centreMhz(int channel) {
        return 28_000 + 100L * channel;
    }
}
