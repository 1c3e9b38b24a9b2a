package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Samples;
import org.junit.jupiter.api.Test;

/** Measures that reach beyond the case. */
class HoldsTest {
    private final Cast cast = new Cast();
    private final ApiRecord report = cast.report();

    @Test
    void onlyTheOperatorsConfirmationCompletesAnOrderToDisable() {
        disable(report, cast.authorizing);
        assertThat(report.duties(cast.affected)).contains(cast.operatorName + " confirm-order");
        assertThat(shipStatus()).isEqualTo("enabled");
        assertThat(report.attempt(cast.authorizing, "complete-measure", "measure", "M1", "text", "Done")
                        .status())
                .isIn(403, 409);
        report.attempt(cast.notifying, "confirm-order").expect(403);

        assertThat(report.act(cast.operator, "confirm-order").text("/state")).isEqualTo("verification");
        assertThat(shipStatus()).isEqualTo("disabled");
    }

    @Test
    void theNcmcIsOrderedToEnableOnlyWhenTheHoldsOfBothCasesAreLifted() {
        ApiRecord second = ApiRecord.create(cast.outsider, "cases", cast.complaint());
        disable(report, cast.authorizing);
        disable(second, cast.notifying);
        report.act(cast.operator, "confirm-order");
        second.act(cast.operator, "confirm-order");
        orders().expectSeenOnlyBy(cast.all(), cast.operator, cast.notifying);
        assertThat(cast.ship.seenBy(cast.authorizing).body()).doesNotContain(orders().id());
        report.attempt(cast.notifying, "enable-transmission").expect(403);

        assertThat(report.act(cast.authorizing, "enable-transmission").body()).doesNotContain(second.id());
        assertThat(orderStatus()).isEqualTo("held");
        second.act(cast.outsider, "close", "outcome", "eliminated", "text", "Quiet");
        assertThat(orderStatus()).isEqualTo("held");
        second.act(cast.notifying, "enable-transmission");

        assertThat(List.of(orderStatus(), shipStatus())).containsExactly("enabling-ordered", "disabled");
        assertThat(cast.operator.signIn().open("/").select("#owed a").eachAttr("href"))
                .contains(orders().path());
        orders().attempt(cast.notifying, "confirm-order").expect(403);
        orders().act(cast.operator, "confirm-order");
        assertThat(List.of(orderStatus(), shipStatus())).containsExactly("none", "enabled");
    }

    @Test
    void decliningAnOrderAbandonsTheMeasureAndLeavesNoHold() {
        disable(report, cast.notifying);

        assertThat(report.act(cast.operator, "decline-order", "text", "In distress")
                        .text("/measures/0/status"))
                .isEqualTo("abandoned");
        assertThat(orderStatus()).isEqualTo("none");
        assertThat(report.duties(cast.affected)).contains("LTU take-measure");
    }

    @Test
    void closingAbandonsAnUnconfirmedOrderAndLiftsItsHold() {
        disable(report, cast.notifying);

        report.act(cast.affected, "close", "outcome", "ceased", "text", "Gone");

        assertThat(orders().seenBy(cast.operator).each("/holds", "/measure")).isEmpty();
    }

    @Test
    void aRoleGivenByHandBringsDutiesButNoPowerOverTheTerminal() {
        report.act(cast.affected, "add-party", "administration", "URG", "role", "notifying", "text", "Perhaps theirs");
        assertThat(report.duties(cast.outsider)).contains("URG acknowledge");

        report.attempt(cast.outsider, "take-measure", "kind", "disable-transmission", "text", "Off")
                .expect(403);
        report.attempt(cast.outsider, "take-measure", "kind", "suspend-authorization", "text", "Off")
                .expect(403);
        cast.ship.expectSeenOnlyBy(List.of(cast.outsider));
    }

    @Test
    void aSuspensionTouchesTheOwnersAuthorizationAndNoOther() {
        ApiRecord other = cast.authorize(cast.notifying);

        report.act(cast.authorizing, "take-measure", "kind", "suspend-authorization", "text", "Until repaired");

        assertThat(cast.authorization.seenBy(cast.authorizing).text("/status")).isEqualTo("suspended");
        assertThat(other.seenBy(cast.notifying).text("/status")).isEqualTo("granted");
    }

    @Test
    void aRefusedMeasureSuspendsNothing() {
        report.attempt(
                        cast.authorizing,
                        "take-measure",
                        "kind",
                        "suspend-authorization",
                        "text",
                        "Off",
                        "jointWith",
                        List.of("URG"))
                .expect(400);

        assertThat(cast.authorization.seenBy(cast.authorizing).text("/status")).isEqualTo("granted");
    }

    @Test
    void aReleasedAdministrationCanLiftItsHoldAndDoNothingElse() {
        disable(report, cast.authorizing);
        report.act(cast.operator, "confirm-order");
        report.act(cast.affected, "release-party", "administration", "LVA", "text", "Thank you");
        assertThat(report.seenBy(cast.authorizing).each("/actions", "")).containsExactly("enable-transmission");

        assertThat(report.act(cast.authorizing, "enable-transmission").each("/actions", ""))
                .isEmpty();
        assertThat(orderStatus()).isEqualTo("enabling-ordered");
    }

    @Test
    void whoeverRecordsAnOperatorsLetterDoesNotSwitchATerminalThatAnotherKeeps() {
        String network = cast.networkName + "-B";
        String operator = cast.operatorName + " by post";
        ApiRecord.create(cast.notifying, "networks", Samples.network(network, operator));
        ApiRecord ship = ApiRecord.create(cast.notifying, "terminals", Samples.ship(cast.shipName + "-B", network));
        ApiRecord inCase = cast.report("terminal", cast.shipName + "-B");
        disable(inCase, cast.notifying);

        inCase.act(
                cast.affected,
                "confirm-order",
                "onBehalfOf",
                "LTU/" + operator,
                "letterDate",
                LocalDate.now(ZoneOffset.UTC).toString(),
                "letter",
                Samples.file("letter.txt", "It is off"));

        assertThat(inCase.seenBy(cast.notifying).text("/measures/0/status")).isEqualTo("completed");
        assertThat(ship.seenBy(cast.notifying).text("/status")).isEqualTo("enabled");
    }

    private static void disable(ApiRecord inCase, Member administration) {
        inCase.act(administration, "take-measure", "kind", "disable-transmission", "text", "Off until repaired");
    }

    private ApiRecord orders() {
        return new ApiRecord("orders", cast.ship.seenBy(cast.operator).text("/orders"));
    }

    private String orderStatus() {
        return orders().seenBy(cast.operator).text("/status");
    }

    private String shipStatus() {
        return cast.ship.seenBy(cast.operator).text("/status");
    }
}
