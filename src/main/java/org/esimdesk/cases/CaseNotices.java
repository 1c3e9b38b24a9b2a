package org.esimdesk.cases;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.esimdesk.cases.annotations.CaseAssignment;
import org.esimdesk.cases.model.Case;
import org.esimdesk.cases.model.CaseEvent;
import org.esimdesk.cases.model.Duty;
import org.esimdesk.cases.model.Obligation;
import org.esimdesk.cases.model.OwedDuty;
import org.esimdesk.cases.model.Stage;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.StateChange;
import org.esimdesk.eventstore.events.StreamType;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.users.notifications.Notice;
import org.esimdesk.users.notifications.Notices;
import org.esimdesk.users.notifications.ReminderSource;
import org.esimdesk.users.notifications.Reminders;
import org.springframework.stereotype.Component;

/** Tells a case's parties that they are in it and what they owe. A released party owes nothing, and is told nothing. */
@Component
class CaseNotices implements ReminderSource {
    private static final Duration WARNING = Duration.ofDays(1);
    /** For a duty that has only a day. */
    private static final Duration SHORT_WARNING = Duration.ofHours(6);

    private final Store store;
    private final Notices notices;
    private final Reminders reminders;

    CaseNotices(Store store, Notices notices, Reminders reminders) {
        this.store = store;
        this.notices = notices;
        this.reminders = reminders;
    }

    @Override
    public StreamType<Case, ?> stream() {
        return Case.STREAM;
    }

    @EventHandler
    void on(CaseEvent event, StateChange<Case> change) {
        Case before = change.before();
        Case after = change.after();
        EventMetadata metadata = change.metadata();
        for (Party party : after.parties().active()) {
            Notice joined = notice(Notice.NoticeKind.NEW_CASE, party, after)
                    .naming(after.parties().affected());
            if (!party.equals(metadata.party())
                    && (before == null || !before.parties().includes(party))) {
                notices.send(joined, metadata);
            } else if (before != null && !before.parties().includes(party)) {
                // It has disclosed a terminal, and did not know of the case.
                notices.sendToAll(joined, metadata);
            } else if (before != null && before.stage() != Stage.CLOSED && after.stage() == Stage.CLOSED) {
                notices.send(notice(Notice.NoticeKind.CASE_CLOSED, party, after).urgentIf(false), metadata);
            }
        }
        List<Duty> arisen = after.duties().stream()
                .filter(duty -> before == null || !before.duties().contains(duty))
                .toList();
        arisen.forEach(
                duty -> notices.send(notice(Notice.NoticeKind.DUTY_ARISES, duty.party(), after, duty), metadata));
        arisen.stream()
                .map(duty -> warnAt(duty, after))
                .min(Comparator.naturalOrder())
                .ifPresent(first -> reminders.lookAt(stream(), after.id(), first));
    }

    @Override
    public Optional<Instant> remind(String id, Instant now) {
        Case it = store.state(stream(), id);
        Party affected = it.parties().affected();
        for (Duty duty : it.duties()) {
            if (!duty.dueAt().isAfter(now)) {
                notices.sendOnce(notice(Notice.NoticeKind.DUTY_OVERDUE, duty.party(), it, duty));
                if (!duty.party().equals(affected) && !duty.party().isBureau()) {
                    notices.sendOnce(notice(Notice.NoticeKind.OTHERS_OVERDUE, affected, it, duty)
                            .naming(duty.party()));
                }
            } else if (!warnAt(duty, it).isAfter(now)) {
                notices.sendOnce(notice(Notice.NoticeKind.DUTY_NEARS, duty.party(), it, duty));
            }
        }
        return ReminderSource.next(
                it.duties().stream().flatMap(duty -> Stream.of(warnAt(duty, it), duty.dueAt())), now);
    }

    @EventHandler
    void on(CaseAssignment.AssignmentEvent.Assigned assigned, EventMetadata metadata) {
        Notice notice = notice(Notice.NoticeKind.ASSIGNED, metadata.party(), store.state(stream(), assigned.inCase()));
        notices.send(notice.onlyFor(assigned.assignee().id()), metadata);
    }

    private static Instant warnAt(Duty duty, Case it) {
        return duty.dueAt().minus(pressing(duty, it) ? SHORT_WARNING : WARNING);
    }

    private static boolean pressing(Duty duty, Case it) {
        return it.file().urgent() || duty.action() == Obligation.CONFIRM_ORDER;
    }

    private static Notice notice(Notice.NoticeKind kind, Party to, Case it, Duty duty) {
        return notice(kind, to, it)
                .about(OwedDuty.of(duty, it).what())
                .at(duty.dueAt())
                .urgentIf(pressing(duty, it));
    }

    static Notice notice(Notice.NoticeKind kind, Party to, Case it) {
        return Notice.of(
                        kind,
                        to,
                        it.file().reference() + " · " + it.file().report().title(),
                        "/cases/" + it.id())
                .urgentIf(it.file().urgent());
    }
}
