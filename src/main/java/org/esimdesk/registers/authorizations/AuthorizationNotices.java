package org.esimdesk.registers.authorizations;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.notifications.Notice;
import org.esimdesk.users.notifications.Notices;
import org.esimdesk.users.notifications.ReminderSource;
import org.esimdesk.users.notifications.Reminders;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells a grantor of an application, and those concerned that an authorization is about to expire. */
@Component
class AuthorizationNotices implements ReminderSource {
    private static final Duration WARNING = Duration.ofDays(30);

    private final Store store;
    private final Notices notices;
    private final Reminders reminders;

    AuthorizationNotices(Store store, Notices notices, Reminders reminders) {
        this.store = store;
        this.notices = notices;
        this.reminders = reminders;
    }

    @Override
    public StreamType<Authorization, ?> stream() {
        return Authorization.STREAM;
    }

    @EventHandler
    void on(AuthorizationEvent event, StateChange<Authorization> change) {
        Authorization before = change.before();
        Authorization after = change.after();
        EventMetadata metadata = change.metadata();
        if (before == null && after.applicant() != null) {
            notices.send(
                    notice(Notice.NoticeKind.APPLICATION, after.grantor(), after)
                            .naming(after.applicant()),
                    metadata);
        }
        reminders.lookAt(stream(), after.id(), warnAt(after));
    }

    @Override
    public Optional<Instant> remind(String id, Instant now) {
        Authorization it = store.state(stream(), id);
        if (it.standingOn(now) == Standing.GRANTED
                && !it.custody().disowned()
                && !warnAt(it).isAfter(now)) {
            Stream<@Nullable Party> concerned = it.custody().holdsForRecorderAlone()
                    ? Stream.of(it.custody().recordedBy())
                    : Stream.of(it.grantor(), it.notifying(), it.applicant());
            concerned
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(party -> notices.sendOnce(notice(Notice.NoticeKind.AUTHORIZATION_ENDS, party, it)
                            .at(it.terms().end())));
        }
        return ReminderSource.next(Stream.of(warnAt(it)), now);
    }

    private static Instant warnAt(Authorization it) {
        return it.terms().end().minus(WARNING);
    }

    private static Notice notice(Notice.NoticeKind kind, Party to, Authorization it) {
        return Notice.of(kind, to, it.name(), "/authorizations/" + it.id());
    }
}
