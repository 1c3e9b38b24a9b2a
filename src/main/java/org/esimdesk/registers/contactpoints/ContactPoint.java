package org.esimdesk.registers.contactpoints;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.RecordedEvent;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.registers.Custody;
import org.esimdesk.registers.EntryRules;
import org.esimdesk.registers.RegisterEntry;
import org.esimdesk.registers.contactpoints.ContactEvent.Changed;
import org.esimdesk.registers.contactpoints.ContactEvent.Confirmed;
import org.esimdesk.registers.contactpoints.ContactEvent.Designated;
import org.esimdesk.registers.contactpoints.ContactEvent.Replaced;
import org.esimdesk.registers.contactpoints.ContactEvent.Retired;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.notifications.AddressBook;
import org.esimdesk.web.search.Indexed;
import org.jspecify.annotations.Nullable;

/**
 * An office that other parties can reach.
 *
 * @param network the network whose permanent contact it is; absent for a focal point
 * @param confirmedAt when its party last said that the details are right
 */
public record ContactPoint(
        String id,
        Custody custody,
        @Nullable Ref network,
        ContactDetails details,
        Instant confirmedAt,
        ContactStatus status,
        @Nullable Ref successor)
        implements RegisterEntry, Indexed {
    static final StreamType<ContactPoint, ContactEvent> STREAM =
            new StreamType<>("contact-point", ContactEvent.class, ContactPoint::after);

    public enum ContactStatus {
        ACTIVE,
        REPLACED,
        RETIRED
    }

    enum ContactKind {
        FOCAL_POINT,
        PERMANENT_CONTACT
    }

    @Override
    public String name() {
        return details.office();
    }

    public AddressBook.MailContact mailContact() {
        return new AddressBook.MailContact(id, details.email(), details.language(), details.timeZone());
    }

    ContactKind kind() {
        return network == null ? ContactKind.FOCAL_POINT : ContactKind.PERMANENT_CONTACT;
    }

    void checkChangeable(EventMetadata metadata) {
        EntryRules.checkKeeper(this, metadata);
        if (status != ContactStatus.ACTIVE) {
            throw Refusal.conflict("wrong-status", status);
        }
    }

    @Override
    public String searchKey() {
        return TypedText.searchKey(String.join(
                " ",
                details.office(),
                details.email(),
                network == null ? "" : network.name(),
                Administrations.searchText(custody.owner())));
    }

    private static ContactPoint after(@Nullable ContactPoint before, RecordedEvent<ContactEvent> recorded) {
        ContactEvent event = recorded.event();
        Instant at = recorded.metadata().occurredAt();
        if (event instanceof Designated first) {
            Custody custody = Custody.of(first.party(), recorded.metadata());
            return new ContactPoint(
                    recorded.stream(), custody, first.network(), first.details(), at, ContactStatus.ACTIVE, null);
        }
        ContactPoint was = requireNonNull(before);
        return new ContactPoint(
                was.id,
                was.custody.after(event),
                was.network,
                event instanceof Changed changed ? changed.details() : was.details,
                event instanceof Changed || event instanceof Confirmed ? at : was.confirmedAt,
                was.statusAfter(event),
                event instanceof Replaced replaced ? replaced.successor() : was.successor);
    }

    private ContactStatus statusAfter(ContactEvent event) {
        if (event instanceof Replaced) {
            return ContactStatus.REPLACED;
        }
        return event instanceof Retired ? ContactStatus.RETIRED : status;
    }
}
