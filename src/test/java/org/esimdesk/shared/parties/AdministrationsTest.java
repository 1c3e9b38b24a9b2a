package org.esimdesk.shared.parties;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdministrationsTest {
    @Test
    void areThe194MemberStatesAndPalestine() {
        assertThat(Administrations.all())
                .hasSize(195)
                .contains(new Party("PSE"))
                .allMatch(Party::isAdministration);
    }

    @Test
    void eachIsFoundByItsNameAndAsPagesShowIt() {
        for (Language language : Language.values()) {
            Messages messages = new Messages(language, ZoneOffset.UTC);
            for (Party party : Administrations.all()) {
                assertThat(Administrations.find(Administrations.name(party, language.locale())))
                        .contains(party);
                assertThat(Administrations.find(messages.show(party))).contains(party);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "d, D",
        "GERMANY, D",
        "Allemagne, D",
        "عمان, OMA",
        "cote d'ivoire, CTI",
        "G, G",
        "SUI, SUI",
        "bureau, Bureau"
    })
    void areFoundBySymbolOrName(String text, String symbol) {
        assertThat(Administrations.read("party", text)).isEqualTo(new Party(symbol));
    }

    @Test
    void aPartOfANameIsAnsweredWithAQuestion() {
        assertThat(Refusals.choices(() -> Administrations.read("party", "Korea")))
                .containsExactly("KOR", "KRE");
        assertThat(Refusals.code(() -> Administrations.read("party", "Atlantis")))
                .isEqualTo("unknown-party");
    }

    @ParameterizedTest
    @CsvSource({"الدنمارك, DNK", "لتوانيا, LTU"})
    void anotherArabicSpellingIsAnsweredWithAQuestion(String text, String symbol) {
        assertThat(Refusals.choices(() -> Administrations.read("party", text))).containsExactly(symbol);
    }
}
