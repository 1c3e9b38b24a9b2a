package org.esimdesk.web.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTermsTest {

    private static boolean finds(String typed, String text) {
        List<SearchTerms.Term> indexed = SearchTerms.of(text);
        return SearchQuery.of(typed).terms().stream()
                .allMatch(asked -> indexed.stream()
                        .map(SearchTerms.Term::text)
                        .anyMatch(term -> term.startsWith(asked) && among(asked, term)));
    }

    /** The postings must offer whatever the passages would accept. */
    private static boolean among(String asked, String term) {
        return PrefixRange.of(asked)
                .map(range -> PrefixRange.of(term)
                        .filter(posted -> range.lowest() <= posted.lowest() && posted.lowest() <= range.highest())
                        .isPresent())
                .orElse(true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    INTERFERENCE | L’interférence persiste
    interf       | Interferences
    tromso       | Tromsø
    strasse      | Straße
    помех        | Вредные ПОМЕХИ
    7K2Q9XAC     | 7K2Q-9XAC
    7k2q-9xac    | 7K2Q-9XAC
    7k2q 9xac    | 7K2Q-9XAC
    SHIP-1       | DEMO-SHIP-1
    تداخل        | التَّدَاخُـــل
    التداخل      | يوجد تداخل
    الادارة      | وبالإدارة
    وحدة         | الوحدة
    الوحدة       | وحدة
    مستوي        | مستوى
    شبکة         | شبكة
    ٢٨٣٠٠        | 28300 MHz
    257          | ۲۵۷۰۰۰۰۰۱
    干扰         | 发现有害干扰信号
    有害干扰     | 发现有害干扰信号
    号           | 发现有害干扰信号
    esim         | 船载ESIM终端
    """)
    void itForgivesHowAWordIsWritten(String typed, String text) {
        assertThat(SearchQuery.of(typed).terms()).isNotEmpty();
        assertThat(finds(typed, text)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"ference, interference", "SHIP-2, DEMO-SHIP-1 2", "干信, 发现有害干扰信号", "ferry quay, ferry"})
    void itDoesNotFindOtherWords(String typed, String text) {
        assertThat(finds(typed, text)).isFalse();
    }

    @Test
    void anExcerptMarksTheWordAsItWasWritten() {
        List<Excerpt> excerpts = Excerpt.of(
                SearchQuery.of("harbour tromso"),
                "Harbour link",
                List.of("A harbour", "far ".repeat(100) + "Tromsø" + " away".repeat(100)));

        assertThat(excerpts).hasSize(1);
        assertThat(excerpts.get(0).pieces())
                .filteredOn(Excerpt.ExcerptPiece::matched)
                .map(Excerpt.ExcerptPiece::text)
                .containsExactly("Tromsø");
        assertThat(excerpts.get(0).pieces()).allMatch(piece -> piece.text().length() < 160);
    }
}
