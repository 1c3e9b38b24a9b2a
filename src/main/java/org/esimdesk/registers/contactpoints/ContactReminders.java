package org.esimdesk.registers.contactpoints;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.notifications.Notice;
import org.esimdesk.users.notifications.Notices;
import org.esimdesk.users.notifications.ReminderSource;
import org.esimdesk.users.notifications.Reminders;
import org.springframework.stereotype.Component;

/** A contact point that nobody has confirmed for a year may no longer be right. */
@Component
class ContactReminders implements ReminderSource {
    private final Store store;
    private final Notices notices;
    private final Reminders reminders;

    ContactReminders(Store store, Notices notices, Reminders reminders) {
        this.store = store;
        this.notices = notices;
        this.reminders = reminders;
    }

    @Override
    public StreamType<ContactPoint, ?> stream() {
        return ContactPoint.STREAM;
    }

    @EventHandler
    void on(ContactEvent event, StateChange<ContactPoint> change) {
        ContactPoint after = change.after();
        reminders.lookAt(stream(), after.id(), staleAt(after));
    }

    @Override
    public Optional<Instant> remind(String id, Instant now) {
        ContactPoint point = store.state(stream(), id);
        if (point.status() == ContactPoint.ContactStatus.ACTIVE
                && !point.custody().disowned()
                && !staleAt(point).isAfter(now)) {
            Party keeper = point.custody().awaitsReview()
                    ? requireNonNull(point.custody().recordedBy())
                    : point.custody().owner();
            notices.sendOnce(
                    Notice.of(Notice.NoticeKind.CONTACT_UNCONFIRMED, keeper, point.name(), "/contact-points/" + id)
                            .at(point.confirmedAt()));
        }
        return ReminderSource.next(Stream.of(staleAt(point)), now);
    }

    private static Instant staleAt(ContactPoint point) {
        return point.confirmedAt().atOffset(ZoneOffset.UTC).plusYears(1).toInstant();
    }
}
