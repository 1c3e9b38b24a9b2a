package org.esimdesk.shared.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import org.esimdesk.shared.values.Frequency;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrequenciesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "28.3 GHz",
                "28,3 GHz",
                "28.3ghz",
                "28 300",
                "28\u00A0300 MHz",
                "28300",
                "28,300",
                "28.3",
                "28 300 000 kHz",
                "٢٨٣٠٠",
                "٢٨٫٣ GHz",
                "GHz 28,3",
                "۲۸٫۳ جيجاهرتز",
                "28,3 ГГц",
                "\u200E28.3 GHz\u200F"
            })
    void readsWhatPeopleType(String text) {
        assertThat(Frequencies.frequency(text)).isEqualTo(Frequency.ofMhz(28_300));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ka", "28.3 metres", "-28300", "0", "28..3", "1e9", "4000 GHz"})
    void refusesWhatIsNoFrequency(String text) {
        assertThat(Refusals.code(() -> Frequencies.frequency(text))).isEqualTo("not-a-frequency");
    }

    @Test
    void asksWhereACommaCouldMeanEither() {
        assertThat(Refusals.choices(() -> Frequencies.bandwidth("1,250"))).containsExactly("1.25 MHz", "1250 MHz");
        assertThat(Refusals.choices(() -> Frequencies.frequency("12,500 MHz")))
                .containsExactly("12.5 MHz", "12500 MHz");
    }
}
