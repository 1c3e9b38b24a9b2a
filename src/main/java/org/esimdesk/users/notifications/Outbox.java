package org.esimdesk.users.notifications;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.web.layout.PortalSettings;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Component;

/** Mail that is to leave. It is written in the command's transaction, so a mail server that is down loses nothing. */
@Component
public class Outbox {
    private final JdbcClient jdbc;
    private final StoreWriter writer;
    private final Accounts accounts;
    private final AddressBook addressBook;
    private final Inboxes inboxes;
    private final boolean open;

    Outbox(
            JdbcClient jdbc,
            StoreWriter writer,
            Accounts accounts,
            AddressBook addressBook,
            Inboxes inboxes,
            ObjectProvider<JavaMailSender> server,
            PortalSettings settings) {
        this.jdbc = jdbc;
        this.writer = writer;
        this.accounts = accounts;
        this.addressBook = addressBook;
        this.inboxes = inboxes;
        this.open = server.getIfAvailable() != null && !settings.demo();
    }

    /** Whether mail leaves this installation at all. */
    public boolean open() {
        return open;
    }

    public void checkOpen() {
        if (!open) {
            throw closed();
        }
    }

    public static Refusal closed() {
        return Refusal.conflict("no-mail-server");
    }

    /**
     * An officer's mail to the contact points of a party that has no accounts. Answers go to the sender's focal point.
     *
     * @param facts the particulars of the case or request that the mail is about
     */
    public List<String> write(
            EventMetadata by,
            List<AddressBook.MailContact> to,
            Phrase subject,
            @Nullable String text,
            List<Fact> facts) {
        if (to.isEmpty()) {
            throw Refusal.conflict("no-address");
        }
        String replyTo = addressBook.ownAddresses(by.party()).stream()
                .map(AddressBook.MailContact::email)
                .findFirst()
                .orElse(null);
        Set<String> addresses = new LinkedHashSet<>();
        for (AddressBook.MailContact contact : to) {
            Messages messages = new Messages(contact.language(), contact.zone());
            if (addresses.add(contact.email())) {
                OutboxEntry.MailText written = new OutboxEntry.MailText(
                        messages.say(subject), MailTexts.letter(messages, by.party(), text, facts), replyTo);
                add(
                        by.party(),
                        Ids.next(),
                        new OutboxEntry(contact.email(), null, messages.language(), messages.zone(), null, written),
                        writer.now());
            }
        }
        return List.copyOf(addresses);
    }

    /** An address that is both an account's and a contact point's gets one mail. */
    void post(Notice notice, String causedBy) {
        if (!open) {
            return;
        }
        Set<String> addresses = new HashSet<>();
        for (Actor reader : accounts.active(notice.to())) {
            MailPreference choice = inboxes.choice(reader.account());
            boolean meant = notice.account() == null
                    ? !reader.account().equals(causedBy)
                    : reader.account().equals(notice.account());
            if (meant && choice.email() != null && addresses.add(choice.email().toLowerCase(Locale.ROOT))) {
                add(
                        notice.to(),
                        reader.account(),
                        new OutboxEntry(
                                choice.email(), reader.account(), reader.language(), reader.zone(), notice, null),
                        choice.departure(notice, writer.now(), reader.zone()));
            }
        }
        for (AddressBook.MailContact contact :
                notice.account() == null ? addressBook.ownAddresses(notice.to()) : List.<AddressBook.MailContact>of()) {
            if (addresses.add(contact.email().toLowerCase(Locale.ROOT))) {
                add(
                        notice.to(),
                        contact.id(),
                        new OutboxEntry(contact.email(), null, contact.language(), contact.zone(), notice, null),
                        writer.now());
            }
        }
    }

    /** @param reader rows of one party and reader that are due together leave as one mail */
    private void add(Party party, String reader, OutboxEntry envelope, Instant departure) {
        jdbc.sql(
                        "INSERT INTO outbox (party, reader, content, created_at, due_at, attempts, failure, id) VALUES (?, ?, ?, ?, ?, 0, '', ?)")
                .params(Sql.values(
                        party, reader, Json.MAPPER.writeValueAsString(envelope), writer.now(), departure, Ids.next()))
                .update();
    }
}
