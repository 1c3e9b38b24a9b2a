package org.esimdesk.registers.contactpoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esimdesk.shared.refusal.Refusal.Kind.CONFLICT;
import static org.esimdesk.shared.refusal.Refusal.Kind.FORBIDDEN;
import static org.esimdesk.shared.refusal.Refusal.Kind.INVALID;
import static org.esimdesk.testing.Officials.DENMARK;
import static org.esimdesk.testing.Officials.NORWAY;
import static org.esimdesk.testing.Officials.at;
import static org.esimdesk.testing.Officials.day;
import static org.esimdesk.testing.Scenario.ID;
import static org.esimdesk.testing.Scenario.by;

import java.time.ZoneId;
import java.util.List;
import org.esimdesk.registers.EntryAggregate;
import org.esimdesk.registers.Review;
import org.esimdesk.registers.contactpoints.ContactCommand.Change;
import org.esimdesk.registers.contactpoints.ContactCommand.Confirm;
import org.esimdesk.registers.contactpoints.ContactCommand.Designate;
import org.esimdesk.registers.contactpoints.ContactCommand.HandOver;
import org.esimdesk.registers.contactpoints.ContactCommand.Retire;
import org.esimdesk.registers.contactpoints.ContactEvent.Changed;
import org.esimdesk.registers.contactpoints.ContactEvent.Confirmed;
import org.esimdesk.registers.contactpoints.ContactEvent.Designated;
import org.esimdesk.registers.contactpoints.ContactEvent.Replaced;
import org.esimdesk.registers.contactpoints.ContactEvent.Retired;
import org.esimdesk.registers.contactpoints.ContactEvent.Reviewed;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.testing.Given;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;

class ContactAggregateTest {
    private static final String REASON = "The office has moved.";
    private static final Ref NETWORK = new Ref("network", "NORDSAT-1");
    private static final Ref SUCCESSOR = new Ref("successor", "New desk");
    private static final ContactDetails ALL_HOURS = details("desk@example.org", "+47 22 82 46 00", true, null);
    private static final ContactDetails OFFICE_HOURS = details("desk@example.org", "+47 22 82 46 00", false, "9-16");
    private static final List<Record> CHANGES =
            List.of(new Change(ALL_HOURS, REASON), new Confirm(), new HandOver(SUCCESSOR), new Retire(REASON));

    private final Given<ContactPoint, ContactEvent> nothing = Given.of(ContactPoint.STREAM);
    private final Given<ContactPoint, ContactEvent> focalPoint =
            nothing.and(NORWAY, new Designated(NORWAY, null, OFFICE_HOURS));
    private final Given<ContactPoint, ContactEvent> onRecord =
            nothing.and(by(DENMARK).forParty(NORWAY), new Designated(NORWAY, null, OFFICE_HOURS));

    private static ContactDetails details(String email, String telephone, boolean allHours, String hours) {
        return new ContactDetails(
                "Duty desk", email, telephone, allHours, hours, ZoneId.of("Europe/Oslo"), List.of("en"));
    }

    @Test
    void aPartyDesignatesItsFocalPoint() {
        nothing.when(NORWAY, new Designate(ID, null, OFFICE_HOURS))
                .thenRecorded(new Designated(NORWAY, null, OFFICE_HOURS));
    }

    @Test
    void aNetworksContactIsReachableAtAllHoursAndStaysSo() {
        Designated permanent = new Designated(NORWAY, NETWORK, ALL_HOURS);
        nothing.when(NORWAY, new Designate(ID, NETWORK, ALL_HOURS)).thenRecorded(permanent);
        nothing.when(NORWAY, new Designate(ID, NETWORK, OFFICE_HOURS)).thenRefused(INVALID, "not-permanent");
        nothing.and(NORWAY, permanent)
                .when(NORWAY, new Change(OFFICE_HOURS, REASON))
                .thenRefused(INVALID, "not-permanent");
    }

    @Test
    void aContactPointMustSayHowAndWhenItIsReached() {
        assertThat(Refusals.code(details("desk", "22824600", true, null)::check))
                .isEqualTo("bad-email");
        assertThat(Refusals.code(details("desk@example.org", "112", true, null)::check))
                .isEqualTo("bad-telephone");
        assertThat(Refusals.code(details("desk@example.org", "22824600", false, null)::check))
                .isEqualTo("hours-missing");
    }

    @Test
    void itsPartyChangesItButNotToWhatItIs() {
        focalPoint.when(NORWAY, new Change(ALL_HOURS, REASON)).thenRecorded(new Changed(ALL_HOURS, REASON));
        focalPoint.when(NORWAY, new Change(OFFICE_HOURS, REASON)).thenRefused(INVALID, "nothing-changed");
    }

    @Test
    void itsPartyConfirmsThatItIsStillRight() {
        focalPoint.when(NORWAY, new Confirm()).thenRecorded(new Confirmed());
        assertThat(focalPoint.and(at(day(300), NORWAY), new Confirmed()).state().confirmedAt())
                .isEqualTo(day(300));
    }

    @Test
    void itsPartyReplacesOrRetiresIt() {
        focalPoint.when(NORWAY, new HandOver(SUCCESSOR)).thenRecorded(new Replaced(SUCCESSOR));
        focalPoint.when(NORWAY, new Retire(REASON)).thenRecorded(new Retired(REASON));
    }

    @Test
    void nobodyElseChangesIt() {
        CHANGES.forEach(change -> focalPoint.when(DENMARK, change).thenRefused(FORBIDDEN, "only-owner"));
    }

    @Test
    void onceReplacedOrRetiredItNoLongerChanges() {
        for (ContactEvent end : List.of(new Replaced(SUCCESSOR), new Retired(REASON))) {
            CHANGES.forEach(
                    change -> focalPoint.and(NORWAY, end).when(NORWAY, change).thenRefused(CONFLICT, "wrong-status"));
        }
    }

    @Test
    void oneThatWasRecordedForAPartyIsThatPartysToConfirmOrDisown() {
        nothing.when(by(DENMARK).forParty(NORWAY), new Designate(ID, null, OFFICE_HOURS))
                .thenRecorded(new Designated(NORWAY, null, OFFICE_HOURS));
        onRecord.when(NORWAY, new EntryAggregate.ConfirmRecord(null))
                .thenRecorded(new Reviewed(Review.CONFIRMED, null));
        onRecord.when(NORWAY, new EntryAggregate.DisownRecord(REASON))
                .thenRecorded(new Reviewed(Review.DISOWNED, REASON));
    }
}
