package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Visitor;
import org.junit.jupiter.api.Test;

class DeadlinesTest {
    @Test
    void aDueInstantIgnoresTheChangeOfClocksAndWhatIsOverdueLeadsToTheBureau() {
        try (Portal portal = Portal.fresh()) {
            ZoneId tallinn = ZoneId.of("Europe/Tallinn");
            Instant change = tallinn.getRules()
                    .nextTransition(Instant.now().plus(Duration.ofDays(2)))
                    .getInstant();
            portal.clock().moveTo(change.minus(Duration.ofDays(1)));
            Cast cast = new Cast(portal);
            ApiRecord report = cast.report();
            Reply opened = report.seenBy(cast.affected);
            Instant due = Instant.parse(opened.text("/reportedAt")).plus(Duration.ofHours(48));
            Visitor browser = portal.account(new Party("LTU"), Role.OFFICER, Language.EN, tallinn)
                    .signIn();

            assertThat(browser.open("/").text("#owed time[datetime='" + due + "']"))
                    .endsWith("UTC" + tallinn.getRules().getOffset(due));
            assertThat(opened.text("/actions/0")).isNotEqualTo("request-assistance");

            report.act(cast.affected, "release-party", "administration", "LVA", "text", "Not theirs");
            String atRelease = report.seenBy(cast.authorizing).body();

            portal.clock().advance(Duration.ofDays(3));
            assertThat(report.seenBy(cast.authorizing).body())
                    .as("the released party’s view")
                    .isEqualTo(atRelease);
            assertThat(browser.open("/").select("#owed .overdue")).hasSize(1);
            assertThat(report.seenBy(cast.affected).text("/actions/0")).isEqualTo("request-assistance");

            Member bureau = portal.account("Bureau", Role.OFFICER);
            report.act(cast.affected, "request-assistance", "text", "No answer");
            report.act(bureau, "request-information", "to", "EST", "text", "Does it persist?");
            portal.clock().advance(Duration.ofDays(7 + 89));
            report.attempt(bureau, "close", "outcome", "lapsed", "text", "Silence")
                    .expect(409);
            portal.clock().advance(Duration.ofDays(2));
            assertThat(report.act(bureau, "close", "outcome", "lapsed", "text", "Silence")
                            .each("/duties", ""))
                    .isEmpty();
        }
    }
}
