package org.esimdesk.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.ProofFiles;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.esimdesk.testing.WebPage;
import org.esimdesk.web.layout.AccessLog;
import org.junit.jupiter.api.Test;

@BothDatabases
class TrailTest {
    private final Portal portal = Portal.shared();
    private final Cast cast = new Cast();
    private final ApiRecord report = cast.report("title", "=SUM(A1)");

    @Test
    void signInsAndDownloadsShowOnlyToThePartysOwnManagersAndAuditors() {
        portal.visitor().signIn(cast.affected.username(), "a wrong password");
        cast.affected.signIn();
        cast.affected.api().download(report.path() + "/dossier");
        String query = "/trail?account=" + cast.affected.id();
        List<String> accesses = List.of("download", "sign-in", "failed-sign-in");

        for (Role role : List.of(Role.MANAGER, Role.AUDITOR)) {
            assertThat(kinds(portal.account("EST", role), query))
                    .startsWith("download", "sign-in", "failed-sign-in", "case");
            portal.bean(AccessLog.class).flush();
        }
        for (Member other :
                List.of(cast.affected, portal.account("LTU", Role.MANAGER), portal.account("LVA", Role.AUDITOR))) {
            assertThat(kinds(other, query)).contains("case").doesNotContainAnyElementsOf(accesses);
        }
        assertThat(kinds(portal.account("Host", Role.SYSTEM_ADMINISTRATOR), query))
                .isEmpty();
        assertThat(kinds(cast.outsider, query)).isEmpty();
    }

    @Test
    void aChangeOfRoleShowsToThePartysAuditorAndNotToOthers() {
        Member manager = portal.account("EST", Role.MANAGER);
        new ApiRecord("accounts", cast.affected.id()).act(manager, "change-role", "role", "auditor");
        String query = "/trail?kind=account&account=" + manager.id();

        assertThat(portal.account("EST", Role.AUDITOR).api().get(query).each("/items", "/type"))
                .startsWith("account.role-changed");
        assertThat(kinds(portal.account("LVA", Role.AUDITOR), query)).isEmpty();
    }

    @Test
    void privateNotesAndWhatFollowsAReleaseAreLeftOut() {
        report.act(cast.affected, "note", "text", "Ours alone");
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        report.act(cast.affected, "message", "text", "Afterwards");
        String query = "/trail?account=" + cast.affected.id();

        assertThat(kinds(cast.affected, query)).contains("notebook");
        assertThat(kinds(cast.notifying, query)).containsOnly("case");
        assertThat(cast.authorizing.api().get(query).text("/items/0/type")).isEqualTo("case.party-released");
    }

    @Test
    void pagesNeitherRepeatNorSkipALineAndAPeriodNarrowsThem() {
        report.act(cast.affected, "message", "text", "Later");
        String query = "/trail?kind=case&account=" + cast.affected.username();
        Reply all = cast.affected.api().get(query).expect(200);
        List<String> paged = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Reply page =
                    cast.affected.api().get(query + "&limit=2&cursor=" + cursor).expect(200);
            paged.addAll(page.each("/items", "/type"));
            cursor = page.json().path("next").stringValue(null);
        }

        assertThat(paged).isEqualTo(all.each("/items", "/type")).hasSameSizeAs(report.events(cast.affected));
        assertThat(kinds(cast.affected, query + "&from=" + all.text("/items/0/recordedAt")))
                .hasSize(1);
        assertThat(kinds(cast.affected, query + "&until=" + all.text("/items/0/recordedAt")))
                .hasSize(paged.size() - 1);
        cast.affected.api().get("/trail?kind=gossip").expectBadField("kind", "not-one-of");
        cast.affected.api().get("/trail?cursor=x").expectBadField("cursor", "bad-cursor");
    }

    @Test
    void thePageLeadsToThePastAndItsExportHoldsTheSameLinesAsText() {
        WebPage page = cast.affected
                .signIn()
                .open("/trail?kind=case&account=" + cast.affected.username())
                .expect(200);
        String csv = page.follow("#export").expect(200).body();

        assertThat(page.follow(".trail tbody a").expect(200).select("#past")).hasSize(1);
        assertThat(csv)
                .startsWith("\uFEFF")
                .contains("=SUM(A1)")
                .doesNotContainPattern(",\"?=")
                .hasLineCount(1 + page.select(".trail tbody tr").size());
    }

    @Test
    void aKeptCheckpointIsExplainedInPlainWords() {
        String kept = cast.outsider.api().get("/log/checkpoint").expect(200).body();
        report.act(cast.affected, "message", "text", "Later");
        Checkpoint then = Checkpoint.in(ProofFiles.checkpoint(kept));
        SigningKey key = portal.bean(SigningKeys.class).signing();
        Visitor auditor = portal.account("URG", Role.AUDITOR).signIn();
        Function<Object, String> verdict = note -> auditor.open("/log")
                .form("#form")
                .attach("file", "checkpoint.txt", note.toString().getBytes(UTF_8))
                .submit()
                .expect(200)
                .text("#verdict");

        assertThat(verdict.apply(kept)).startsWith("Nothing before your checkpoint has changed");
        assertThat(verdict.apply(key.sign(new Checkpoint(then.origin(), then.size(), Hash.ofEmptyTree()).text())))
                .startsWith("History has been rewritten");
        assertThat(verdict.apply(key.sign(new Checkpoint(then.origin(), then.size() + 99, then.root()).text())))
                .startsWith("Events have been removed");
        assertThat(verdict.apply(SigningKey.generate(new SecureRandom()).sign(then.text())))
                .contains("did not sign");
        assertThat(auditor.open("/log")
                        .form("#form")
                        .fill("checkpoint", "Dear colleague")
                        .submit()
                        .expect(400)
                        .text("#fault"))
                .startsWith("This is not a checkpoint");
        cast.outsider.api().get("/log/proof?from=999999999").expectBadField("from", "out-of-range");
    }

    private static List<String> kinds(Member reader, String query) {
        return reader.api().get(query).expect(200).each("/items", "/kind");
    }
}
