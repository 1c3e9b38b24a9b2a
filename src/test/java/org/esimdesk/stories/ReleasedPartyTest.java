package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Visitor;
import org.junit.jupiter.api.Test;

@BothDatabases
class ReleasedPartyTest {
    private final Cast cast = new Cast();
    private final ApiRecord report = cast.report();

    @Test
    void theCaseIsFrozenAtTheReleaseInPageListEventsAndEtag() {
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        Visitor browser = cast.authorizing.signIn();
        String list = "/cases?q=" + cast.shipName;
        Supplier<List<String>> seen = () -> List.of(
                report.seenBy(cast.authorizing).body(),
                report.seenBy(cast.authorizing).header("ETag"),
                cast.authorizing
                        .api()
                        .get(report.path() + "/events")
                        .expect(200)
                        .body(),
                cast.authorizing.api().get(list + "&state=reported").expect(200).body(),
                browser.open(report.path()).expect(200).text("main"),
                browser.open(list).expect(200).text("main"));
        List<String> atRelease = seen.get();

        report.act(cast.affected, "amend", "title", "Afterwards", "harmful", true);
        String file = report.act(cast.notifying, "attach", "file", Samples.file("later.txt", "Later"))
                .text("/attachments/0/file/sha256");
        report.act(
                cast.affected,
                "link",
                "case",
                cast.report("terminal", null, "authorizing", List.of("LVA")).id());
        report.act(cast.affected, "close", "outcome", "ceased", "text", "Gone");

        assertThat(seen.get()).isEqualTo(atRelease);
        assertThat(atRelease.get(3)).contains(report.id());
        assertThat(cast.authorizing.api().get("/cases?q=Afterwards").body()).doesNotContain(report.id());
        cast.authorizing.api().get(report.path() + "/files/" + file).expect(404);
        browser.open(report.path() + "/files/" + file).expect(404);
    }

    @Test
    void aReleasedPartyIsNotShownAsStillWaitingOnOthers() {
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");

        assertThat(cast.authorizing.api().get("/tasks").expect(200).body()).doesNotContain(report.id());
        assertThat(report.duties(cast.affected)).isNotEmpty().noneMatch(duty -> duty.startsWith("LVA"));
    }

    @Test
    void anOperatorLeavesWithItsAdministration() {
        report.act(cast.affected, "release-party", "administration", "LTU", "text", "Not theirs");

        assertThat(report.roles(cast.affected)).containsExactly("EST affected", "LVA authorizing");
        report.attempt(cast.operator, "message", "text", "Still here?").expect(403);
    }

    @Test
    void addedAgainItSeesEverything() {
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
        report.act(cast.notifying, "message", "text", "Said meanwhile");

        report.act(
                cast.affected, "add-party", "administration", "LVA", "role", "authorizing", "text", "Theirs after all");

        assertThat(cast.authorizing.signIn().open(report.path()).text("#history"))
                .contains("Said meanwhile");
        assertThat(report.duties(cast.authorizing)).contains("LVA acknowledge");
    }
}
