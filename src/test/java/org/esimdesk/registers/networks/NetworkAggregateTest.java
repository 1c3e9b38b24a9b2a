package org.esimdesk.registers.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.BUREAU;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.OPERATOR;
import static org.esimdesk.testing.Scenario.ID;
import static org.esimdesk.testing.Scenario.by;

import java.time.LocalDate;
import java.util.List;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.networks.NetworkCommand.Amend;
import org.esimdesk.registers.networks.NetworkCommand.Register;
import org.esimdesk.registers.networks.NetworkCommand.Withdraw;
import org.esimdesk.registers.networks.NetworkEvent.Amended;
import org.esimdesk.registers.networks.NetworkEvent.Registered;
import org.esimdesk.registers.networks.NetworkEvent.Reviewed;
import org.esimdesk.registers.networks.NetworkEvent.Withdrawn;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Longitude;
import org.esimdesk.testing.Given;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;

class NetworkAggregateTest {
    private static final String REASON = "As the circular has it.";
    private static final NetworkParticulars FILED = particulars("NORDSAT-1", "Nordsat", "2020-01-01");
    private static final NetworkParticulars RENAMED = particulars("NORDSAT-2", "Nordsat", "2020-01-01");
    private static final EventMetadata DENMARK_FOR_NORWAY = by(DENMARK).forParty(NORWAY);
    private static final Record CONFIRM = new EntryAggregate.ConfirmRecord(null);
    private static final Record DISOWN = new EntryAggregate.DisownRecord(REASON);

    private final Given<Network, NetworkEvent> nothing = Given.of(Network.STREAM);
    private final Given<Network, NetworkEvent> registered = nothing.and(NORWAY, new Registered(NORWAY, FILED));
    private final Given<Network, NetworkEvent> onRecord =
            nothing.and(DENMARK_FOR_NORWAY, new Registered(NORWAY, FILED));

    private static NetworkParticulars particulars(String name, String operator, String received) {
        return new NetworkParticulars(
                name,
                new Longitude(-1),
                operator,
                "Nittedal",
                LocalDate.parse(received),
                List.of(new Assignment(Band.UPLINK, Assignment.AssignmentStatus.RECORDED)),
                List.of(),
                List.of());
    }

    @Test
    void theNotifyingAdministrationRegistersAmendsAndWithdrawsIt() {
        nothing.when(NORWAY, new Register(ID, FILED)).thenRecorded(new Registered(NORWAY, FILED));
        registered.when(NORWAY, new Amend(RENAMED, REASON)).thenRecorded(new Amended(RENAMED, REASON));
        registered.when(NORWAY, new Withdraw(REASON)).thenRecorded(new Withdrawn(REASON));
    }

    @Test
    void itWasNotReceivedInTheFuture() {
        NetworkParticulars early = particulars("NORDSAT-1", "Nordsat", "2026-03-16");
        nothing.when(NORWAY, new Register(ID, early)).thenRefused(INVALID, "in-the-future");
        registered.when(NORWAY, new Amend(early, REASON)).thenRefused(INVALID, "in-the-future");
    }

    @Test
    void itHasANameAndAnOperatorThatIsNoCountry() {
        assertThat(Refusals.code(particulars("--", "Nordsat", "2020-01-01")::check))
                .isEqualTo("not-a-name");
        assertThat(Refusals.code(particulars("NORDSAT-1", "Norway", "2020-01-01")::check))
                .isEqualTo("not-an-operator");
    }

    @Test
    void anAssignmentLiesWithinOneOfTheTwoBands() {
        assertThat(Refusals.code(
                        new Assignment(Band.ofMhz(19_000, 28_000), Assignment.AssignmentStatus.RECORDED)::check))
                .isEqualTo("range-outside-bands");
        assertThat(Refusals.code(
                        new Assignment(Band.ofMhz(29_000, 28_000), Assignment.AssignmentStatus.RECORDED)::check))
                .isEqualTo("range-reversed");
    }

    @Test
    void anAmendmentMustChangeSomething() {
        registered.when(NORWAY, new Amend(FILED, REASON)).thenRefused(INVALID, "nothing-changed");
    }

    @Test
    void nobodyElseChangesItAndNobodyOnceItIsWithdrawn() {
        for (Record change : List.of(new Amend(RENAMED, REASON), new Withdraw(REASON))) {
            registered.when(OPERATOR, change).thenRefused(FORBIDDEN, "only-owner");
            registered.and(NORWAY, new Withdrawn(REASON)).when(NORWAY, change).thenRefused(CONFLICT, "wrong-status");
        }
    }

    @Test
    void anotherAdministrationRecordsAndKeepsItForAnAbsentOne() {
        nothing.when(DENMARK_FOR_NORWAY, new Register(ID, FILED)).thenRecorded(new Registered(NORWAY, FILED));
        onRecord.when(DENMARK_FOR_NORWAY, new Amend(RENAMED, REASON)).thenRecorded(new Amended(RENAMED, REASON));
    }

    @Test
    void onlyItsOwnerReviewsARecordedOneAndOnlyOnce() {
        onRecord.when(NORWAY, CONFIRM).thenRecorded(new Reviewed(Review.CONFIRMED, null));
        onRecord.when(NORWAY, DISOWN).thenRecorded(new Reviewed(Review.DISOWNED, REASON));
        for (Record review : List.of(CONFIRM, DISOWN)) {
            onRecord.when(DENMARK_FOR_NORWAY, review).thenRefused(FORBIDDEN, "only-owner");
            registered.when(NORWAY, review).thenRefused(CONFLICT, "nothing-to-review");
            onRecord.and(NORWAY, new Reviewed(Review.CONFIRMED, null))
                    .when(NORWAY, review)
                    .thenRefused(CONFLICT, "nothing-to-review");
        }
    }

    @Test
    void aDisownedOneNoLongerChanges() {
        onRecord.and(NORWAY, new Reviewed(Review.DISOWNED, REASON))
                .when(NORWAY, new Withdraw(REASON))
                .thenRefused(CONFLICT, "entry-disowned");
    }

    @Test
    void aRecordedOneHoldsForItsRecorderAloneUnlessTheBureauRecordedItOrItsOwnerConfirms() {
        assertThat(onRecord.state().custody().holdsFor()).isEqualTo("DNK");
        assertThat(nothing.and(by(BUREAU).forParty(NORWAY), new Registered(NORWAY, FILED))
                        .state()
                        .custody()
                        .holdsFor())
                .isEqualTo("all");
        assertThat(onRecord.and(NORWAY, new Reviewed(Review.CONFIRMED, null))
                        .state()
                        .custody()
                        .holdsFor())
                .isEqualTo("all");
        assertThat(onRecord.and(NORWAY, new Reviewed(Review.DISOWNED, REASON))
                        .state()
                        .custody()
                        .holdsFor())
                .isEqualTo("nobody");
    }
}
