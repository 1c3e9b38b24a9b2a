package org.esimdesk.shared.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.values.Frequency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LanguagesTest {
    private static String plain(String text) {
        return text.replaceAll("\\p{Cf}", "").replace('\u00A0', ' ');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EN | 14 Mar 2026 15:00 UTC+05:30   | 28 300.5 MHz
            AR | 14 مارس 2026 15:00 UTC+05:30  | 28 300.5 MHz
            ES | 14 mar 2026 15:00 UTC+05:30   | 28 300,5 MHz
            FR | 14 mars 2026 15:00 UTC+05:30  | 28 300,5 MHz
            RU | 14 мар. 2026 15:00 UTC+05:30  | 28 300,5 MHz
            ZH | 2026年3月14日 15:00 UTC+05:30 | 28 300.5 MHz
            """)
    void timesAndNumbersAreWrittenAsEachLanguageWritesThem(Language language, String time, String frequency) {
        Messages messages = new Messages(language, ZoneId.of("Asia/Kolkata"));

        assertThat(plain(messages.show(Instant.parse("2026-03-14T09:30:00Z")))).isEqualTo(time);
        assertThat(plain(messages.show(new Frequency(28_300_500_000L)))).isEqualTo(frequency);
    }

    /** Only where English has a plural is the argument sure to be a number. */
    @ParameterizedTest
    @EnumSource
    void everyPluralHasTheFormsThatItsLanguageNeeds(Language language) {
        Set<String> needed = Map.of(Language.RU, Set.of("one", "few", "other"), Language.ZH, Set.of("other"))
                .getOrDefault(language, Set.of("one", "other"));
        MessageBundles.patterns(language).forEach((key, pattern) -> {
            // The command line's messages are English in every language.
            if (pattern.contains("plural")
                    && (language == Language.EN
                            || !pattern.equals(
                                    MessageBundles.patterns(Language.EN).get(key)))) {
                assertThat(MessageBundles.patterns(Language.EN).get(key))
                        .as(key)
                        .contains("plural");
                assertThat(Pattern.compile("\\b(one|few|other) ?\\{")
                                .matcher(pattern)
                                .results()
                                .map(form -> form.group(1)))
                        .as(key)
                        .containsAll(needed);
            }
        });
    }
}
