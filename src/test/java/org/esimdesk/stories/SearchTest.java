package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;

@BothDatabases
class SearchTest {

    private final Cast cast = new Cast();

    /** A word that no other test's records hold. */
    private final String word = Ids.from("bcdfghjkmnpqrstvwxz", 12);

    private static String query(String words) {
        return new FormData().set("q", words).toQuery();
    }

    private static List<String> cases(Member reader, String words) {
        return reader.api().get("/cases?" + query(words)).expect(200).each("/items", "/id");
    }

    private static Reply search(Member reader, String words) {
        return reader.api().get("/search?" + query(words)).expect(200);
    }

    @Test
    void aCaseIsFoundByWordsFromDifferentMessagesAndShowsThem() {
        ApiRecord report = cast.report();
        report.act(cast.notifying, "message", "text", "Seen near <b>Tromsø</b> " + word);
        report.act(cast.authorizing, "message", "text", "استمر التَّداخل، 发现有害干扰");

        WebPage page = cast.affected
                .signIn()
                .open("/")
                .form("#site-search")
                .fill("q", word + " tromso تداخل")
                .submit()
                .expect(200);

        assertThat(cases(cast.affected, word + " 干扰 ferry")).containsExactly(report.id());
        assertThat(cases(cast.affected, word + " zebra")).isEmpty();
        assertThat(page.select("#found-cases mark").eachText()).containsExactlyInAnyOrder(word, "Tromsø", "التَّداخل");
        assertThat(page.text("#found-cases")).contains("<b>Tromsø</b>");
        assertThat(page.follow("#found-cases h3 a").path()).isEqualTo(report.path());
        assertThat(search(cast.outsider, word).each("/groups", "/kind")).isEmpty();
    }

    @Test
    void aNoteAndAPrivateFileAreFoundByTheirPartyAlone() {
        ApiRecord report = cast.report("title", word);
        report.act(cast.affected, "note", "text", word + " suspicion");
        report.act(cast.affected, "attach", "private", true, "file", Samples.file("spectrum_plot.txt", "1"));

        assertThat(cases(cast.affected, word + " suspicion plot")).containsExactly(report.id());
        assertThat(search(cast.affected, word + " suspicion").body()).contains("suspicion");
        assertThat(List.of(" suspicion", " plot"))
                .flatMap(more -> cases(cast.notifying, word + more))
                .isEmpty();
        assertThat(search(cast.notifying, word).body()).contains(report.id()).doesNotContain("suspicion");
    }

    @Test
    void aReleasedPartyFindsNothingLaterUntilItIsAddedAgain() {
        ApiRecord report = cast.report("description", word + " before");
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        report.act(cast.affected, "message", "text", word + " afterwards");

        assertThat(cases(cast.authorizing, word + " afterwards")).isEmpty();
        assertThat(search(cast.authorizing, word).body()).contains("before").doesNotContain("afterwards");

        report.act(cast.affected, "add-party", "administration", "LVA", "role", "authorizing", "text", "After all");
        assertThat(cases(cast.authorizing, word + " afterwards")).containsExactly(report.id());
    }

    @Test
    void aRegisterEntryIsFoundByWhatItSaysNowAndAStrangersTerminalOnlyExactly() {
        cast.ship.act(cast.operator, "amend", "name", "Aurora " + word, "reason", "Renamed");

        assertThat(search(cast.operator, word.substring(0, 9)).text("/groups/0/items/0/path"))
                .isEqualTo(cast.ship.path());
        assertThat(cast.operator.api().get("/terminals?q=" + cast.shipName).each("/items", "/id"))
                .isEmpty();
        assertThat(search(cast.outsider, word).each("/groups", "/kind")).isEmpty();
        Reply exact = search(cast.outsider, "aurora " + word);
        assertThat(exact.text("/groups/0/items/0/path")).startsWith("/terminals/find?q=");
        assertThat(exact.body()).contains(cast.networkName).doesNotContain("257000001");
        assertThat(search(cast.outsider, cast.networkName).each("/groups", "/kind"))
                .contains("networks", "contact-points")
                .doesNotContain("authorizations");
    }

    @Test
    void manyResultsComeInPages() {
        List<String> all = Stream.generate(
                        () -> cast.reportUnknown("title", word).id())
                .limit(11)
                .toList();

        WebPage first = cast.affected.signIn().open("/search?q=" + word);
        WebPage rest = first.follow("#found-cases > a").expect(200);

        assertThat(Stream.of(first, rest).flatMap(page -> page.select(".hit a").eachAttr("href").stream()))
                .containsExactlyInAnyOrderElementsOf(
                        all.stream().map(id -> "/cases/" + id).toList());
    }

    @Test
    void aWordWithTooManyPostingsToSortIsFoundAllTheSame() {
        String beginning = word.substring(0, 5);
        String letters = "abcdefghijk";
        ApiRecord report = cast.report(
                "description",
                IntStream.range(0, 1_200)
                        .mapToObj(n -> beginning
                                + letters.charAt(n % 11)
                                + letters.charAt(n / 11 % 11)
                                + letters.charAt(n / 121))
                        .collect(Collectors.joining(" ")));

        assertThat(cases(cast.affected, beginning)).containsExactly(report.id());
        assertThat(cases(cast.outsider, beginning)).isEmpty();
    }

    @Test
    void whatCannotBeSearchedIsRefusedOrFindsNothing() {
        cast.report();
        Api api = cast.affected.api();

        assertThat(cases(cast.affected, "%_")).isEmpty();
        api.get("/search?q=" + "a".repeat(201)).expectBadField("q", "too-long");
        api.get("/search?q=" + IntStream.range(0, 33).mapToObj(String::valueOf).collect(Collectors.joining("+")))
                .expectBadField("q", "too-many-words");
        api.get("/search?q=a&kind=ships").expectBadField("kind", "not-one-of");
        assertThat(cast.affected
                        .signIn()
                        .open("/search?q=a&kind=cases&cursor=!")
                        .expect(400)
                        .text("[role=alert]"))
                .isNotEmpty();
    }
}
