package org.esimdesk.users.notifications;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Something that a party should not miss. It is kept as values, and put into words for each reader.
 *
 * @param subject the name of what it is about
 * @param what a message with at most one argument, such as a duty
 * @param wording for a change, what the record's history said of it, in each language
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
        @Nullable String account,
        @Nullable Map<Language, String> wording) {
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
        CONTACT_UNCONFIRMED,
        COORDINATION_CLAIMED,
        CHANGE
    }

    public static Notice of(NoticeKind kind, Party to, String subject, String link) {
        return new Notice(kind, to, subject, link, false, null, null, null, null, null);
    }

    static Notice change(Party to, String link, Function<Messages, String> text) {
        Map<Language, String> wording = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            wording.put(language, text.apply(new Messages(language, ZoneOffset.UTC)));
        }
        return new Notice(NoticeKind.CHANGE, to, "", link, false, null, null, null, null, wording);
    }

    public Notice urgentIf(boolean pressing) {
        return new Notice(kind, to, subject, link, pressing, what, when, who, account, wording);
    }

    public Notice about(Phrase detail) {
        return new Notice(kind, to, subject, link, urgent, detail, when, who, account, wording);
    }

    public Notice at(Instant time) {
        return new Notice(kind, to, subject, link, urgent, what, time, who, account, wording);
    }

    public Notice naming(Party other) {
        return new Notice(kind, to, subject, link, urgent, what, when, other, account, wording);
    }

    public Notice onlyFor(String colleague) {
        return new Notice(kind, to, subject, link, urgent, what, when, who, colleague, wording);
    }

    String text(Messages messages) {
        if (wording != null) {
            return requireNonNull(wording.get(messages.language()));
        }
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
}
