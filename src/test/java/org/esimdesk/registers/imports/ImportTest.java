package org.esimdesk.registers.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.testing.Spreadsheets.confirm;
import static org.esimdesk.testing.Spreadsheets.effects;
import static org.esimdesk.testing.Spreadsheets.preview;
import static org.esimdesk.testing.Spreadsheets.upload;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.SavedAs;
import org.esimdesk.testing.Spreadsheets;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@BothDatabases
class ImportTest {
    private final Cast cast = new Cast();
    private final Member keeper = cast.operator;

    /** {@code $net} and {@code $ship} stand for the cast's own. */
    private String table(String... lines) {
        return String.join("\n", lines).replace("$net", cast.networkName).replace("$ship", cast.shipName);
    }

    private List<String> terminals() {
        return keeper.api().get("/terminals").each("/items", "/name");
    }

    @Test
    void aWrongChoiceIsAnsweredWithTheRightOnesInTheReadersLanguage() {
        keeper.api().post("/me", Map.of("language", "ar")).expect(200);

        ApiRecord file = preview(keeper, "terminals", table("name;network;kind", "Alpha;$net;ship"));

        assertThat(keeper.api().get(file.path() + "/rows").text("/items/0/errors/0/detail"))
                .contains("بحرية", "برية")
                .doesNotContain("maritime");
    }

    @Test
    void thePreviewShowsEachRowAndStoresNothingAndASecondImportChangesNothing() {
        String fleet = table(
                "name;network;kind;mmsi;Colour",
                "Alpha;$net;Maritime;257000002;red",
                "$ship;$net;maritime;257000009",
                "Bravo;$net;maritime;12",
                "alpha;$net;maritime;",
                "Charlie;$net;maritime;257 000 002",
                "Delta;Nowhere;land;",
                "Echo;$net;land;;red;blue");
        List<String> errors = List.of(
                "error platform.mmsi bad-mmsi",
                "error name row-repeats",
                "error platform.mmsi row-repeats",
                "error network unknown-network",
                "error row-overflows");

        ApiRecord file = preview(keeper, "terminals", fleet);
        assertThat(effects(keeper, file))
                .startsWith("create", "change 257000001>257000009")
                .containsSequence(errors)
                .hasSize(7);
        assertThat(keeper.api().get(file.path() + "/overview").each("/ignored", ""))
                .containsExactly("Colour");
        assertThat(terminals()).containsExactly(cast.shipName);
        assertThat(cast.ship.events(keeper)).hasSize(1);
        file.expectSeenOnlyBy(cast.all(), keeper);

        confirm(keeper, file);
        assertThat(terminals()).containsExactly("Alpha", cast.shipName);
        assertThat(cast.ship.seenBy(keeper).text("/platform/mmsi")).isEqualTo("257000009");

        ApiRecord again = preview(keeper, "terminals", fleet);
        assertThat(effects(keeper, again)).startsWith("unchanged", "unchanged").hasSize(7);
        again.attempt(keeper, "confirm").expectRefusal(409, "nothing-to-import");
    }

    @Test
    void anImportLeavesWhatIsStoredAlreadyAndWhatChangedAfterItsPreview() {
        String start = table("name,network,kind,callSign", "Alpha,$net,maritime,LA1");
        ApiRecord whole = preview(
                keeper,
                "terminals",
                table(start, "Bravo,$net,maritime,LA2", "$ship,$net,maritime,LA3", "Charlie,$net,maritime,LA4"));
        confirm(keeper, preview(keeper, "terminals", start));
        cast.ship.act(keeper, "amend", "platform", Map.of("callSign", "LB9"), "reason", "Sold");

        assertThat(effects(keeper, confirm(keeper, whole)))
                .containsExactly("unchanged", "create", "error changed-since-preview", "create");
        assertThat(terminals()).containsExactly("Alpha", "Bravo", "Charlie", cast.shipName);
        assertThat(cast.ship.seenBy(keeper).text("/platform/callSign")).isEqualTo("LB9");
    }

    @ParameterizedTest
    @CsvSource({
        "terminals,csv,en",
        "terminals,xlsx,ar",
        "authorizations,csv,ar",
        "authorizations,xlsx,en",
        "contact-points,xlsx,ar"
    })
    void anExportImportsBackUnchanged(String register, String format, String language) {
        cast.ship.act(keeper, "amend", "name", "=1+1, \"" + cast.shipName + "\"", "flag", "OMA", "reason", "Renamed");
        cast.authorization.act(
                cast.authorizing,
                "amend",
                "conditions",
                "- Slow\n@ night",
                "reason",
                "Rule",
                "ranges",
                List.of(Map.of("fromMhz", 17_700.125, "toMhz", 18_000), Samples.range(27_500, 28_000)));
        byte[] export = cast.notifying
                .api()
                .download("/" + register + "/export?format=" + format + "&lang=" + language + "&q="
                        + cast.networkName.substring(4));

        assertThat(effects(cast.notifying, upload(cast.notifying, register, export)))
                .isNotEmpty()
                .containsOnly("unchanged");
    }

    @Test
    void aRowWithAnIdChangesOnlyTheColumnsThatItHasAndOnlyForThoseWhoMay() {
        String renamed = table("id,name,network", cast.ship.id() + ",Renamed,");
        assertThat(effects(cast.authorizing, preview(cast.authorizing, "terminals", renamed)))
                .containsExactly("error only-owner");
        assertThat(effects(cast.outsider, preview(cast.outsider, "terminals", renamed)))
                .containsExactly("error network required kind required");
        assertThat(effects(keeper, preview(keeper, "terminals", table("id,network", cast.ship.id() + ",Other"))))
                .containsExactly("error network not-by-import");

        confirm(keeper, preview(keeper, "terminals", renamed, "reason", "New owner"));
        assertThat(cast.ship.seenBy(keeper).text("/name")).isEqualTo("Renamed");
        assertThat(cast.ship.seenBy(keeper).text("/platform/mmsi")).isEqualTo("257000001");
        assertThat(keeper.api().get(cast.ship.path() + "/events").text("/items/1/data/reason"))
                .isEqualTo("New owner");
    }

    @Test
    void authorizationsKeepTheRulesOfTheirFormAndNoDateOrStatusIsGuessed() {
        Member grantor = cast.affected;
        String grants = table(
                "Network|Kind|Terminals|Frequency ranges|First day|Last day|Status|Only on recorded assignments",
                "$net|maritime|$ship|27,5–28 GHz; 28500-29000|01/02/2025|31/12/2090|Granted|yes",
                "$net|land||27500-29500|2025-01-01|2090-12-31||yes",
                "$net|aeronautical||27500-28000|2025-01-01|2090-12-31|Revoked|");
        assertThat(effects(grantor, preview(grantor, "authorizations", grants)))
                .containsExactly(
                        "error validFrom ambiguous",
                        "error ranges assignment-not-recorded",
                        "error status status-not-by-import");

        confirm(grantor, preview(grantor, "authorizations", grants, "dateOrder", "day-first"));
        Reply granted = grantor.api().get("/authorizations?network=" + cast.networkName);
        assertThat(granted.each("/items", "/validFrom")).containsExactly("2025-02-01");
        assertThat(granted.each("/items/0/ranges", "/fromMhz")).containsExactly("27500", "28500");
        assertThat(effects(grantor, preview(grantor, "authorizations", grants, "dateOrder", "day-first")))
                .startsWith("unchanged");
    }

    @Test
    void anOfficerFillsInTheArabicTemplateAndImportsItWithoutJavaScript() throws IOException {
        Visitor browser = cast.notifying.signIn();
        List<String> header = Spreadsheets.rows(
                        cast.notifying.api().download("/imports/template?register=contact-points&format=xlsx&lang=ar"))
                .get(0);
        assertThat(header).startsWith("الوحدة الإدارية").hasSize(9);
        List<String> row = List.of(
                "مكتب الليل",
                "night@example.org",
                "+968 2400 0000",
                "نعم",
                "",
                "Asia/Muscat",
                "العربية، English",
                cast.networkName);

        WebPage form = browser.open("/contact-points").follow("a[href^='/imports/new']");
        assertThat(form.select("#templates a")).hasSize(6);
        ApiRecord file = ApiRecord.of(form.form()
                .attach("file", "contacts.xlsx", SavedAs.xlsx(List.of(header, row)))
                .submit());
        Eventually.settled(file, cast.notifying);
        WebPage preview = browser.open(file.path()).expect(200);
        assertThat(preview.text("#rows tbody")).contains("مكتب الليل", "New");
        preview.follow("#actions a").form().submit().expect(200);
        Eventually.settled(file, cast.notifying);

        WebPage rows = browser.open(file.path()).follow("#tally a").expect(200);
        Reply point = ApiRecord.of(rows.follow("#rows a")).seenBy(cast.notifying);
        assertThat(point.each("/languages", "")).containsExactly("العربية", "English");
        assertThat(point.text("/kind")).isEqualTo("permanent-contact");
    }

    @Test
    void anAccentSavedApartFromItsLetterIsNoChange() {
        String composed = table("name,network,kind", "Côte,$net,land");
        confirm(keeper, preview(keeper, "terminals", composed));

        assertThat(effects(keeper, preview(keeper, "terminals", Normalizer.normalize(composed, Normalizer.Form.NFD))))
                .containsExactly("unchanged");
    }

    @Test
    void aFileThatCannotBeUsedSaysWhy() {
        Function<String, String> code =
                text -> preview(keeper, "terminals", text).seenBy(keeper).text("/rejection/code");

        assertThat(code.apply("ship,satellite\nA,B")).isEqualTo("columns-missing");
        assertThat(code.apply("name,network,kind,الاسم\nA,B,land,C")).isEqualTo("column-twice");
        assertThat(code.apply("name,network,kind\n" + "A,B,land\n".repeat(SheetFile.MOST_ROWS + 1)))
                .isEqualTo("too-many-rows");
    }
}
