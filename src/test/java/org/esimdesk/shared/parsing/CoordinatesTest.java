package org.esimdesk.shared.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"57.44", "57,44", "+57.44°", "57°26.4'N", "N 57 26.4", "57° 26′ 24″ N", "57N2624", "٥٧٫٤٤ شمالاً"
            })
    void readsALatitude(String text) {
        assertThat(Coordinates.latitude(text)).isEqualTo(new Latitude(57.44));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0.5", "−0,5", "0.5 W", "-0°30'", "000W30", "0°30' غرباً"})
    void keepsTheSignOfLessThanOneDegreeWest(String text) {
        assertThat(Coordinates.longitude(text)).isEqualTo(new Longitude(-0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"57.44 E", "-57 S", "57°61'", "57.5°10'", "north", "57.44, 10.54"})
    void refusesWhatIsNoLatitude(String text) {
        assertThat(Refusals.code(() -> Coordinates.latitude(text))).isEqualTo("not-a-latitude");
    }

    @Test
    void refusesWhatIsOffTheGlobe() {
        assertThat(Refusals.code(() -> Coordinates.latitude("91"))).isEqualTo("out-of-range");
        assertThat(Refusals.code(() -> Coordinates.longitude("180°01' E"))).isEqualTo("out-of-range");
    }

    @ParameterizedTest
    @CsvSource({"12.5 sud, 3 ouest", "12.5° Sur, 3° oeste", "12.5° ю. ш., 3° з.д.", "南纬12.5°, 西经3°"})
    void readsTheHemispheresInEachLanguage(String latitude, String longitude) {
        assertThat(List.of(
                        Coordinates.latitude(latitude).degrees(),
                        Coordinates.longitude(longitude).degrees()))
                .containsExactly(-12.5, -3.0);
    }
}
