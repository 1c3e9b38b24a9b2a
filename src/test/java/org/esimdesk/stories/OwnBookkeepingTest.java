package org.esimdesk.stories;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.BothDatabases;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.junit.jupiter.api.Test;

/** Nobody gets out of a duty or a hold by what it enters itself. */
@BothDatabases
class OwnBookkeepingTest {
    private final Cast cast = new Cast();

    private static Object[] letterOf(String party, Object... fields) {
        return Stream.concat(
                        Stream.of(
                                "onBehalfOf",
                                party,
                                "letterDate",
                                LocalDate.now(Portal.shared().clock()).toString(),
                                "letter",
                                Samples.file("letter.txt", "Dear colleagues"),
                                "text",
                                "By letter"),
                        Stream.of(fields))
                .toArray();
    }

    @Test
    void aHeldTerminalKeepsItsEntryItsKindAndItsIdentifiers() {
        ApiRecord report = cast.report();
        report.act(cast.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off");

        cast.ship.attempt(cast.operator, "retire", "reason", "Gone").expectRefusal(409, "terminal-held");
        cast.ship
                .attempt(cast.notifying, "amend", "name", "Another", "reason", "New")
                .expectRefusal(409, "terminal-held");
        cast.ship
                .attempt(cast.operator, "amend", "platform", Map.of("mmsi", "257000009"), "reason", "New")
                .expectRefusal(409, "terminal-held");
        cast.ship.act(cast.operator, "amend", "flag", "LTU", "reason", "It was missing");
    }

    @Test
    void changingATerminalsKindDoesNotTakeItFromItsGrantor() {
        ApiRecord report = cast.report();
        cast.ship.act(cast.operator, "amend", "kind", "land", "platform", Map.of("mmsi", ""), "reason", "Ashore");
        report.act(cast.operator, "identify-source", "terminal", cast.shipName, "text", "Again");

        report.act(cast.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off");

        assertThat(report.duties(cast.affected)).anyMatch(duty -> duty.endsWith("confirm-order"));
    }

    @Test
    void amendingItsAssignmentsDoesNotMakeACaseLessUrgent() {
        ApiRecord report = cast.report("frequencyMhz", 29_200);
        String urgency = report.seenBy(cast.affected).json().path("urgency").toString();
        cast.network.act(
                cast.notifying,
                "amend",
                "reason",
                "Recorded",
                "assignments",
                List.of(Samples.with(Samples.range(27_500, 29_500), "status", "recorded")));

        report.act(cast.notifying, "identify-source", "terminal", cast.shipName, "text", "Again");

        assertThat(report.seenBy(cast.affected).json().path("urgency").toString())
                .isEqualTo(urgency)
                .contains("coordination-incomplete");
    }

    @Test
    void aRespondingPartyLeavesAnothersMeasureToTheAffectedAdministrationToRecord() {
        ApiRecord report = cast.report();
        report.act(cast.notifying, "add-party", "administration", "TUV", "role", "authorizing", "text", "Theirs");

        report.attempt(cast.notifying, "take-measure", letterOf("TUV", "kind", "reduce-power"))
                .expectRefusal(403, "recorder-is-interested");
        report.act(cast.affected, "take-measure", letterOf("TUV", "kind", "reduce-power"));
        report.attempt(cast.notifying, "complete-measure", letterOf("TUV", "measure", "M1"))
                .expectRefusal(403, "recorder-is-interested");
    }

    @Test
    void aRespondingRecorderCannotEndAnothersOrderByARecordedReleaseOrClosure() {
        Map<String, Object> received = Samples.with(cast.complaint(), letterOf("TUV"));
        received.remove("text");
        ApiRecord report = ApiRecord.create(cast.notifying, "cases", received);
        report.act(cast.authorizing, "take-measure", "kind", "disable-transmission", "text", "Off");

        report.attempt(cast.notifying, "release-party", letterOf("TUV", "administration", "LVA"))
                .expectRefusal(403, "recorder-is-interested");
        report.attempt(cast.notifying, "close", letterOf("TUV", "outcome", "ceased"))
                .expectRefusal(403, "recorder-is-interested");
        report.act(cast.operator, "confirm-order");
        report.act(cast.notifying, "close", letterOf("TUV", "outcome", "eliminated"));
    }

    @Test
    void onlyAHoldsOwnerRecordsThatItsOrderWasDeclined() {
        String name = "Absent " + cast.networkName;
        ApiRecord.create(cast.notifying, "networks", Samples.network(name, name));
        ApiRecord ship = ApiRecord.create(cast.notifying, "terminals", Samples.ship("Ship of " + name, name));
        ApiRecord report = cast.report("terminal", ship.id());
        report.act(cast.notifying, "take-measure", "kind", "disable-transmission", "text", "Off");

        report.attempt(cast.affected, "decline-order", letterOf(name)).expectRefusal(403, "only-hold-owner");
        report.act(cast.notifying, "decline-order", letterOf(name));
    }
}
