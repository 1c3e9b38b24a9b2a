package org.esimdesk.users.totp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.time.Instant;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotpTest {

    private static final Totp RFC = new Totp("12345678901234567890".getBytes(UTF_8));
    private static final Instant NOW = Instant.ofEpochSecond(1_111_111_109);

    /** RFC 6238, Appendix B, for SHA-1. Six digits are the last six of its eight. */
    @ParameterizedTest
    @CsvSource({
        "59, 94287082",
        "1111111109, 07081804",
        "1111111111, 14050471",
        "1234567890, 89005924",
        "2000000000, 69279037",
        "20000000000, 65353130"
    })
    void itGivesTheCodesOfTheRfc(long seconds, String code) {
        assertThat(RFC.codeAt(Instant.ofEpochSecond(seconds))).isEqualTo(code.substring(2));
    }

    @ParameterizedTest
    @CsvSource({"-60, false", "-30, true", "0, true", "30, true", "60, false"})
    void aClockMayBeOneStepOff(int seconds, boolean accepted) {
        assertThat(RFC.stepOf(RFC.codeAt(NOW.plusSeconds(seconds)), NOW).isPresent())
                .isEqualTo(accepted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"081804", " 081 804 ", "٠٨١٨٠٤", "\u200f۰۸۱ ۸۰۴", "０８１８０４"})
    void aCodeMayBeTypedInAnyDigits(String typed) {
        assertThat(RFC.stepOf(typed, NOW)).hasValue(0x23523EC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "81804", "0818040", "081805", "code"})
    void nothingElseIsACode(String typed) {
        assertThat(RFC.stepOf(typed, NOW)).isEmpty();
    }

    @Test
    void theQrCodeReadsBackAsTheKeyAndItsNames() throws Exception {
        QrCode qr = QrCode.of(RFC.uri("ESIM Desk", "ø+1@x"));
        BitMatrix modules = new BitMatrix(qr.size() - 8);
        Pattern.compile("M(\\d+) (\\d+)h1v1h-1z")
                .matcher(qr.path())
                .results()
                .forEach(square ->
                        modules.set(Integer.parseInt(square.group(1)) - 4, Integer.parseInt(square.group(2)) - 4));

        assertThat(new Decoder().decode(modules).getText())
                .isEqualTo("otpauth://totp/ESIM%20Desk:%C3%B8%2B1%40x"
                        + "?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&issuer=ESIM%20Desk");
        assertThat(RFC.keyText()).isEqualTo("GEZD GNBV GY3T QOJQ GEZD GNBV GY3T QOJQ");
    }
}
