package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Filed;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Pdfs;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.esimdesk.testing.Zips;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LettersTest {
    private static final String TITLE = "Ferry 文件干扰 Помехи";
    private static final String MARKUP = "<img src=\"x.png\"/> &amp;";

    private static Cast cast;
    private static ApiRecord report;
    private static ApiRecord filing;

    @BeforeAll
    static void aCaseAndAFinding() {
        cast = new Cast();
        report = cast.report(
                "title",
                TITLE,
                "description",
                MARKUP,
                "actionRequested",
                "Switch it off",
                "interferer",
                Map.of("emissionClass", "G7W"),
                "wanted",
                Map.of("identity", "Skagen link"));
        report.act(cast.affected, "note", "text", "our-own-note");
        report.act(cast.notifying, "take-measure", "kind", "reduce-power", "text", "Down by 6 dB");
        Filed.widenEnvelope(cast, -40);
        filing = Filed.submitted(cast, "Airborne type", Filed.station("aircraft"));
        Filed.publish(filing, Portal.shared().account("Bureau", Role.OFFICER));
    }

    private static String letter(Member reader, ApiRecord record, String name) {
        return Pdfs.text(reader.api().download(record.path() + "/" + name));
    }

    /** A PDF keeps neither the spaces at which lines were broken nor, in Arabic, the order of a line's parts. */
    private static void expectSaid(String text, String sentence) {
        assertThat(letters(text).replace(" ", ""))
                .contains(letters(sentence).strip().split(" +", -1));
    }

    private static String letters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\P{L}", " ");
    }

    @ParameterizedTest
    @EnumSource
    void eachLetterSpeaksEachLanguageKeepsWhatWasTypedAndDisownsTheItu(Language language) {
        Messages messages = new Messages(language, ZoneOffset.UTC);
        String query = ".pdf?lang=" + language.tag();
        Map<String, String> byTitle = Map.of(
                "letters.report", letter(cast.affected, report, "report" + query),
                "letters.summary", letter(cast.affected, report, "summary" + query),
                "letters.authorization", letter(cast.operator, cast.authorization, "letter" + query),
                "letters.finding", letter(cast.outsider, filing, "finding" + query));

        byTitle.forEach((title, text) -> {
            expectSaid(text, messages.say(title));
            expectSaid(text, messages.say(Phrase.of("letters.not-itu", " ")));
            assertThat(text).doesNotContain("our-own-note", "\uFFFD");
        });
        assertThat(byTitle.get("letters.report"))
                .contains(TITLE, MARKUP, report.seenBy(cast.affected).text("/reference"), "28 300 MHz");
        assertThat(byTitle.get("letters.summary")).contains(TITLE, "Down by 6 dB");
        assertThat(byTitle.get("letters.authorization")).contains(cast.shipName, "2090");
        assertThat(byTitle.get("letters.finding")).contains("Airborne type", "3041");
    }

    @Test
    void theReportHasEveryItemOfAppendix10InOrder() {
        // A line can break after a hyphen.
        String text = letter(cast.notifying, report, "report.pdf").replace("- ", "-");

        assertThat(text)
                .containsSubsequence(IntStream.rangeClosed('a', 'x')
                        .mapToObj(Character::toString)
                        .map(mark -> " " + mark + " " + Messages.ENGLISH.say("appendix-10." + mark))
                        .toList());
        assertThat(text)
                .contains(
                        "c Class of emission G7W",
                        "j Name or other identification Skagen link",
                        "k Frequency assigned Not given",
                        "x Action requested Switch it off");
    }

    @Test
    void anAircraftsFindingHasTheCapThatWasCalculatedForEachAltitude() {
        List<String> caps =
                filing.seenBy(cast.outsider).each("/assessment/annexes/emissions/0/annex3/altitudes", "/maxPowerDbw");

        assertThat(caps).hasSizeGreaterThan(10);
        assertThat(letter(cast.outsider, filing, "finding.pdf"))
                .containsSubsequence(caps.stream()
                        .map(cap -> " " + Messages.ENGLISH.show(Double.valueOf(cap)) + " ")
                        .toList());
    }

    @Test
    void whatIsNotVisibleOrNotPublishedHasNoLetter() {
        ApiRecord unpublished = Filed.submitted(cast, "Ship type", Filed.station("ship"));

        Stream.of(
                        report.path() + "/report.pdf",
                        report.path() + "/summary.pdf",
                        cast.authorization.path() + "/letter.pdf",
                        unpublished.path() + "/finding.pdf")
                .forEach(path -> cast.outsider.api().get(path).expect(404));
        cast.notifying.api().get(unpublished.path() + "/finding.pdf").expectRefusal(409, "no-published-finding");
    }

    @Test
    void aSuspendedAuthorizationDoesNotReadAsAPermission() {
        ApiRecord permit = cast.authorize(Portal.shared().account("PRG", Role.OFFICER));
        assertThat(letter(cast.notifying, permit, "letter.pdf")).contains("authorizes");

        permit.act(Portal.shared().account("PRG", Role.OFFICER), "suspend", "reason", "Unpaid");

        assertThat(letter(cast.notifying, permit, "letter.pdf"))
                .contains("Suspended", "permits no operation")
                .doesNotContain("authorizes");
    }

    @Test
    void aReleasedPartysLettersAndTheSummaryInItsDossierEndAtItsRelease() {
        ApiRecord left = cast.report();
        left.act(cast.affected, "release-party", "administration", "LVA", "text", "Not yours");
        left.act(cast.notifying, "take-measure", "kind", "other", "text", "Done afterwards");

        String packed = Pdfs.text(Zips.unpack(cast.authorizing.api().download(left.path() + "/dossier"))
                .get(DossierFormat.SUMMARY));

        assertThat(List.of(packed, letter(cast.authorizing, left, "summary.pdf")))
                .allMatch(text -> text.contains("was released") && !text.contains("Done afterwards"));
        assertThat(letter(cast.affected, left, "summary.pdf")).contains("Done afterwards");
    }

    @Test
    void pagesLinkToTheirLettersAndOneInAnotherLanguageLeavesThePortalsAlone() {
        Visitor browser = cast.notifying.signIn();

        for (ApiRecord record : List.of(report, cast.authorization, filing)) {
            WebPage pdf =
                    browser.open(record.path()).follow(".letter a[hreflang=ar]").expect(200);
            assertThat(pdf.header("Content-Type")).startsWith("application/pdf");
            assertThat(pdf.header("Content-Disposition")).contains("-ar.pdf");
        }
        assertThat(browser.open("/").select("html").attr("lang")).isEqualTo("en");
    }
}
