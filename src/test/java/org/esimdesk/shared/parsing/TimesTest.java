package org.esimdesk.shared.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    private static final ZoneId COPENHAGEN = ZoneId.of("Europe/Copenhagen");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14T09:30:00Z",
                "2026-03-14 10:30",
                "14.03.2026 10.30 CET",
                "14 March 2026, 9:30 am UTC",
                "March 14, 2026 at 1:30 pm Muscat",
                "14/03/2026 15:00 +05:30",
                "2026-03-14 15:00 Asia/Kolkata",
                "2026-03-14 06:00 UTC-3:30",
                "١٤ مارس ٢٠٢٦ ١٠:٣٠ ص"
            })
    void readsALocalTimeWithItsZone(String text) {
        assertThat(Times.read(text, COPENHAGEN)).isEqualTo("2026-03-14T09:30:00Z");
    }

    @Test
    void asksAboutTheHourThatHappensTwice() {
        assertThat(meanings("2026-10-25 02:30")).containsExactly("2026-10-25 02:30 +02:00", "2026-10-25 02:30 +01:00");
    }

    @Test
    void asksWhetherDayOrMonthComesFirst() {
        assertThat(meanings("03/04/2026 10:00 UTC")).containsExactly("2026-04-03 10:00 UTC", "2026-03-04 10:00 UTC");
        assertThat(Dates.read("03.04.2026")).isEqualTo("2026-04-03");
    }

    @Test
    void asksAboutAZoneNameWithSeveralMeanings() {
        assertThat(meanings("2026-03-14 10:00 IST")).hasSize(3).contains("2026-03-14 10:00 +05:30");
        assertThat(meanings("2026-07-14 10:00 CET"))
                .containsExactly("2026-07-14 10:00 +01:00", "2026-07-14 10:00 +02:00");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-29 02:30, time-skipped",
        "2026-02-30 10:00, not-a-date",
        "2026-03-14 25:00, not-a-time",
        "yesterday, not-a-time",
        "2026-03-14, not-a-time",
        "2026-03-14 10:00 Atlantis, not-a-zone",
        "0026-03-14 10:00, year-out-of-range"
    })
    void saysWhyItCannotReadATime(String text, String code) {
        assertThat(Refusals.code(() -> Times.read(text, COPENHAGEN))).isEqualTo(code);
    }

    private static List<String> meanings(String text) {
        return Refusals.choices(() -> Times.read(text, COPENHAGEN));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-14, 2026-03-14T22:59:59.999999Z",
        "14.03.2026, 2026-03-14T22:59:59.999999Z",
        "29 March 2026, 2026-03-29T21:59:59.999999Z",
        "2026-03-14 10:30, 2026-03-14T09:30:59.999999Z",
        "2026-03-14 10:30:00, 2026-03-14T09:30:00Z"
    })
    void untilADateOrAMinuteIsUntilItsEnd(String text, String instant) {
        assertThat(Times.readUntil(text, COPENHAGEN)).isEqualTo(instant);
    }
}
