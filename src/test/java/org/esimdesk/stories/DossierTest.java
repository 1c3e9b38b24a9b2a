package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.esimdesk.shared.merkle.AuditFindings;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.signedzip.DossierCheck;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Zips;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class DossierTest {
    private final Cast cast = new Cast();
    private final ApiRecord report = cast.report();

    @Test
    void itsAccountTellsTheCaseInTheReadersLanguageAndLinksToItsAttachments() {
        report.act(cast.notifying, "message", "text", "<script>Ours</script>");
        report.act(cast.affected, "attach", "file", Samples.file("../trace.txt", "-80 dBm"));
        Member arabic = Portal.shared().account(new Party("LVA"), Role.AUDITOR, Language.AR, ZoneOffset.UTC);

        Map<String, byte[]> files = dossierOf(cast.affected);
        Document account = account(files);

        assertThat(account.text())
                .contains("Errors on a link", "Estonia", "<script>Ours</script>")
                .doesNotContain("fictional");
        assertThat(account.select("script, link, img")).isEmpty();
        assertThat(account.select("ol > li")).hasSameSizeAs(report.events(cast.affected));
        assertThat(files.get(account.expectFirst("a").attr("href")))
                .asString(UTF_8)
                .isEqualTo("-80 dBm");
        assertThat(account(dossierOf(arabic)).select("html[lang=ar][dir=rtl]").text())
                .contains("إستونيا");
    }

    @Test
    void aReleasedPartysDossierEndsAtTheReleaseAndVerifies(@TempDir Path folder) throws IOException {
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        Set<String> atRelease = dossierOf(cast.authorizing).keySet();

        report.act(cast.affected, "amend", "title", "Afterwards");
        report.act(cast.notifying, "attach", "file", Samples.file("later.txt", "Afterwards"));
        Map<String, byte[]> later = dossierOf(cast.authorizing);

        assertThat(later).containsOnlyKeys(atRelease);
        assertThat(Zips.text(later)).contains("Not theirs").doesNotContain("Afterwards");
        assertThat(DossierCheck.of(Zips.pack(later, folder.resolve("dossier.zip")), new AuditFindings()))
                .isPresent();
    }

    @Test
    void theDemosDossierSaysThatItIsFictional() {
        Api officer = Portal.demo().api("demo-officer.dnk");
        byte[] dossier = officer.download("/cases/" + officer.get("/cases").text("/items/0/id") + "/dossier");

        assertThat(account(Zips.unpack(dossier)).text()).contains("fictional");
    }

    @Test
    void anOutsiderGetsNone() {
        assertThat(cast.outsider
                        .api()
                        .get(report.path() + "/dossier")
                        .expect(404)
                        .header("Content-Disposition"))
                .doesNotContain("attachment");
    }

    @Test
    void aDownloadThatFailsIsAnErrorAndNotAFile() {
        String file = report.act(cast.affected, "attach", "file", Samples.file("lost.txt", report.id()))
                .text("/attachments/0/file/sha256");
        JdbcTemplate sql = Portal.shared().bean(JdbcTemplate.class);
        sql.update("UPDATE stored_file SET sha256 = 'lost' WHERE sha256 = ?", file);
        try {
            for (String path : List.of(report.path() + "/files/" + file, report.path() + "/dossier")) {
                assertThat(cast.affected
                                .api()
                                .get(path)
                                .expectRefusal(500, "server-fault")
                                .header("Content-Disposition"))
                        .doesNotContain("attachment");
                assertThat(cast.affected.signIn().open(path).expect(500).text("h1"))
                        .isNotEmpty();
            }
        } finally {
            sql.update("UPDATE stored_file SET sha256 = ? WHERE sha256 = 'lost'", file);
        }
    }

    private Map<String, byte[]> dossierOf(Member reader) {
        return Zips.unpack(reader.api().download(report.path() + "/dossier"));
    }

    private static Document account(Map<String, byte[]> files) {
        return Jsoup.parse(new String(files.get(DossierFormat.ACCOUNT), UTF_8));
    }
}
