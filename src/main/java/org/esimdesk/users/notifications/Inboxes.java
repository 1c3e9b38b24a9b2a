package org.esimdesk.users.notifications;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.resources.Paging;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What each account sees of its party's notices, how far it has read, and how it wants them by mail. */
@Component
class Inboxes {
    /** The menu says "99+" from here on. */
    private static final int MOST_COUNTED = 100;

    private static final Sort LATEST = Sort.latestFirst("latest", "created_at").within("party");

    /** @param also what else the same act tells */
    record InboxItem(
            String id,
            Instant at,
            Notice.NoticeKind kind,
            String text,
            String link,
            boolean urgent,
            boolean unread,
            List<InboxLine> also) {}

    record InboxLine(Notice.NoticeKind kind, String text, String link) {}

    private final JdbcClient jdbc;
    private final Store store;

    Inboxes(JdbcClient jdbc, Store store) {
        this.jdbc = jdbc;
        this.store = store;
    }

    Page<InboxItem> page(Actor actor, FormData query, Messages messages) {
        Instant read = readUntil(actor);
        return store.queries()
                .rows(
                        new PageQuery("notice", own(actor), LATEST, Paging.cursor(query), Paging.size(query)),
                        (row, n) -> {
                            List<Notice> parts =
                                    StoredNotice.read(row.getString("content")).parts();
                            Notice notice = parts.get(0);
                            Instant at = Sql.instant(row, "created_at");
                            return new InboxItem(
                                    row.getString("id"),
                                    at,
                                    notice.kind(),
                                    notice.text(messages),
                                    notice.link(),
                                    parts.stream().anyMatch(Notice::urgent),
                                    at.isAfter(read),
                                    parts.stream()
                                            .skip(1)
                                            .map(part -> new InboxLine(part.kind(), part.text(messages), part.link()))
                                            .toList());
                        });
    }

    int unread(Actor actor) {
        Condition unread = Condition.where(
                "v.created_at > COALESCE((SELECT read_until FROM inbox WHERE account = ?), ?)",
                actor.account(),
                Instant.EPOCH);
        return store.queries().count("notice", own(actor).and(unread), MOST_COUNTED);
    }

    /** Up to what the reader was shown, so that a notice that came since stays unread. */
    void markRead(Actor actor, Instant until) {
        change(
                actor,
                "read_until = GREATEST(read_until, ?)",
                Collections.min(List.of(
                        until,
                        Collections.max(List.of(store.now(), store.writer().lastRecordedAt())))));
    }

    MailPreference choice(String account) {
        return jdbc.sql("SELECT email, delivery FROM inbox WHERE account = ?")
                .param(account)
                .query((row, n) -> new MailPreference(
                        row.getString("email").isEmpty() ? null : row.getString("email"),
                        Json.MAPPER.convertValue(row.getString("delivery"), MailPreference.Delivery.class)))
                .optional()
                .orElse(MailPreference.NONE);
    }

    void choose(Actor actor, MailPreference choice) {
        change(actor, "email = ?, delivery = ?", requireNonNullElse(choice.email(), ""), choice.delivery());
    }

    private static Condition own(Actor actor) {
        return Condition.where(
                "v.party = ? AND v.account IN ('', ?) AND v.caused_by <> ?",
                actor.party(),
                actor.account(),
                actor.account());
    }

    private Instant readUntil(Actor actor) {
        return jdbc.sql("SELECT read_until FROM inbox WHERE account = ?")
                .param(actor.account())
                .query((row, n) -> Sql.instant(row, "read_until"))
                .optional()
                .orElse(Instant.EPOCH);
    }

    private void change(Actor actor, String assignments, Object... values) {
        store.writer().run(() -> {
            jdbc.sql(
                            "INSERT INTO inbox (account, read_until, email, delivery) SELECT ?, ?, '', 'at-once' WHERE NOT EXISTS (SELECT 1 FROM inbox WHERE account = ?)")
                    .params(Sql.values(actor.account(), Instant.EPOCH, actor.account()))
                    .update();
            jdbc.sql("UPDATE inbox SET " + assignments + " WHERE account = ?")
                    .params(Sql.values(values))
                    .param(actor.account())
                    .update();
        });
    }
}
