package org.esimdesk.users.notifications;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Something that a party should not miss. It is kept as values, and put into words for each reader.
 *
 * @param subject the name of what it is about
 * @param what a message with at most one argument, such as a duty
 * @param account only this one of the party's accounts is told
 */
public record Notice(
        NoticeKind kind,
        Party to,
        String subject,
        String link,
        boolean urgent,
        @Nullable Phrase what,
        @Nullable Instant when,
        @Nullable Party who,
        @Nullable String account) {
    public enum NoticeKind {
        NEW_CASE,
        DUTY_ARISES,
        DUTY_NEARS,
        DUTY_OVERDUE,
        OTHERS_OVERDUE,
        CASE_CLOSED,
        ASSIGNED,
        TRACING_REQUEST,
        ORDER_TO_DISABLE,
        ORDER_TO_ENABLE,
        APPLICATION,
        AUTHORIZATION_ENDS,
        FILING_SUBMITTED,
        FILING_RETURNED,
        FINDING,
        CONTACT_UNCONFIRMED
    }

    public static Notice of(NoticeKind kind, Party to, String subject, String link) {
        return new Notice(kind, to, subject, link, false, null, null, null, null);
    }

    public Notice urgentIf(boolean pressing) {
        return new Notice(kind, to, subject, link, pressing, what, when, who, account);
    }

    public Notice about(Phrase detail) {
        return new Notice(kind, to, subject, link, urgent, detail, when, who, account);
    }

    public Notice at(Instant time) {
        return new Notice(kind, to, subject, link, urgent, what, time, who, account);
    }

    public Notice naming(Party other) {
        return new Notice(kind, to, subject, link, urgent, what, when, other, account);
    }

    public Notice onlyFor(String colleague) {
        return new Notice(kind, to, subject, link, urgent, what, when, who, colleague);
    }

    String text(Messages messages) {
        return messages.fill(
                "notice." + Names.kebab(kind),
                Map.of(
                        "subject",
                        subject,
                        "what",
                        requireNonNullElse(what, ""),
                        "when",
                        requireNonNullElse(when, ""),
                        "who",
                        requireNonNullElse(who, "")));
    }

    static Notice read(String json) {
        return Json.MAPPER.readValue(json, Notice.class);
    }
}
