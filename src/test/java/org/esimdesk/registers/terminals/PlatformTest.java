package org.esimdesk.registers.terminals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Map;
import org.esimdesk.shared.values.EsimKind;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    @ParameterizedTest
    @CsvSource({
        "mmsi, MARITIME, 257 123 000, 25712300, bad-mmsi",
        "mmsi, MARITIME, MMSI ٢٥٧١٢٣٠٠٠, 2571230000, bad-mmsi",
        "imoNumber, MARITIME, IMO 9074729, 9074728, bad-imo-number",
        "imoNumber, MARITIME, 9074729, 907472, bad-imo-number",
        "icaoAddress, AERONAUTICAL, 47A1B2, 47A1BG, bad-icao-address",
        "callSign, MARITIME, LAXY7, -, bad-call-sign",
        "registration, AERONAUTICAL, LN-RKF, -, bad-registration",
        "plate, LAND, AB 12345, -, bad-plate"
    })
    void anIdentifierMustBeWellFormed(String field, EsimKind kind, String good, String bad, String code) {
        new Platform.Identifier(field, kind, good).check(kind);
        assertThat(Refusals.code(() -> new Platform.Identifier(field, kind, bad).check(kind)))
                .isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"IMO 9074729, 9074729", "mmsi ٢٥٧١٢٣٠٠٠, 257 123 000", "ICAO 47a1b2, 47A1B2", "ln rkf, LN-RKF"})
    void oneIdentifierIsFoundHoweverItIsTyped(String typed, String registered) {
        assertThat(Platform.key(typed)).isEqualTo(Platform.key(registered));
    }

    @Test
    void aNameThatOnlyBeginsLikeALabelKeepsItsBeginning() {
        assertThat(Platform.key("Imogen")).isEqualTo("imogen");
    }

    @Test
    void aTerminalHasOnlyTheIdentifiersOfItsKind() {
        Platform ship = new Platform("257123000", "9074729", "LAXY7", null, null, null);
        Platform aircraft = new Platform(null, null, null, "47A1B2", "LN-RKF", null);
        Platform vehicle = new Platform(null, null, null, null, null, "AB 12345");
        Map.of(EsimKind.MARITIME, ship, EsimKind.AERONAUTICAL, aircraft, EsimKind.LAND, vehicle)
                .forEach((kind, platform) -> {
                    new TerminalParticulars("Havbris", kind, null, null, platform).check();
                    for (EsimKind other : EnumSet.complementOf(EnumSet.of(kind))) {
                        assertThat(Refusals.code(
                                        new TerminalParticulars("Havbris", other, null, null, platform)::check))
                                .isEqualTo("identifier-of-other-kind");
                    }
                });
    }
}
