package org.esimdesk.users.notifications;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/** Mail is plain text, so that what users wrote can be nothing but text. */
final class MailTexts {
    private MailTexts() {}

    /** @param address turns a path into a link */
    static OutboxEntry.MailText notices(Messages messages, List<Notice> notices, UnaryOperator<String> address) {
        List<Notice> ordered =
                notices.stream().sorted(Comparator.comparing(Notice::kind)).toList();
        Map<String, String> byLink = ordered.stream()
                .collect(Collectors.groupingBy(
                        Notice::link,
                        LinkedHashMap::new,
                        Collectors.mapping(notice -> notice.text(messages), Collectors.joining("\n"))));
        String subject = byLink.size() == 1
                ? ordered.get(0).text(messages)
                : messages.say(Phrase.of("mail.several", notices.size()));
        Stream<String> paragraphs =
                byLink.entrySet().stream().map(about -> about.getValue() + "\n" + address.apply(about.getKey()));
        return new OutboxEntry.MailText(
                notices.stream().anyMatch(Notice::urgent) ? messages.say(Phrase.of("mail.urgent", subject)) : subject,
                Stream.concat(paragraphs, Stream.of(messages.say("page.footer")))
                        .collect(Collectors.joining("\n\n")),
                null);
    }

    static String letter(Messages messages, Party from, @Nullable String text, List<Fact> facts) {
        String particulars = facts.stream()
                .map(fact -> messages.say(
                        Phrase.of("mail.fact", messages.join(fact.place(), "word.place-separator"), fact.value())))
                .collect(Collectors.joining("\n"));
        return Stream.of(messages.say(Phrase.of("mail.from", from)), text, particulars, messages.say("page.footer"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n\n"));
    }
}
