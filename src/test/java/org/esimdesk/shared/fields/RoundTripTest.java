package org.esimdesk.shared.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.esimdesk.shared.parsing.Zones;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;

/** A form that is opened and sent unchanged must not change a value, or ask about one. */
class RoundTripTest {
    record Signal(
            Frequency frequency,
            Bandwidth width,
            @Between(min = -1e6, max = 1e6) double level) {}

    record Place(Latitude latitude, Longitude longitude) {}

    record Moment(Instant time, ZoneId zone) {}

    @Property(seed = "169")
    void frequenciesAndNumbers(
            @ForAll @LongRange(min = 1, max = 99_000_000) long kilohertz,
            @ForAll @IntRange(min = -999_999, max = 999_999) int thousandths) {
        check(
                new Signal(new Frequency(kilohertz * 1000), new Bandwidth(kilohertz), thousandths / 1000.0),
                ZoneOffset.UTC);
    }

    @Property(seed = "169")
    void positions(@ForAll @IntRange(min = -900_000_000, max = 900_000_000) int steps) {
        check(new Place(new Latitude(steps / 1e7), new Longitude(steps * 2 / 1e7)), ZoneOffset.UTC);
    }

    @Property(seed = "169")
    void timesInEveryZone(
            @ForAll @LongRange(min = 946_684_800_000L, max = 4_000_000_000_000L) long millis,
            @ForAll("zones") ZoneId zone) {
        check(new Moment(Instant.ofEpochMilli(millis), zone), zone);
    }

    @Provide
    Arbitrary<ZoneId> zones() {
        return Arbitraries.of(Zones.regions()).map(ZoneId::of);
    }

    private static void check(Record value, ZoneId zone) {
        for (InputFormat format : List.of(InputFormat.person(zone), InputFormat.PROGRAM)) {
            FormData sent = FormData.fromQuery(FormData.of(value, format).toQuery());
            assertThat((Record) Binder.bind(value.getClass(), sent, format)).isEqualTo(value);
        }
    }
}
