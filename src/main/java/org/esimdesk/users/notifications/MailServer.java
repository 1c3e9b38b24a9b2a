package org.esimdesk.users.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.util.Base64;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esimdesk.shared.parsing.MailAddresses;
import org.esimdesk.web.layout.PortalSettings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** Hands one mail to the SMTP server. */
@Component
class MailServer {
    /** Nine letters of up to four bytes keep an encoded word, and its line, within RFC 2047's limits. */
    private static final Pattern WORD = Pattern.compile("(?s).{1,9}");

    private final ObjectProvider<JavaMailSender> smtp;
    private final InternetAddress sender;

    MailServer(
            ObjectProvider<JavaMailSender> smtp,
            @Value("${esim.mail-from:}") String from,
            @Value("${spring.mail.username:}") String username,
            PortalSettings settings) {
        this.smtp = smtp;
        this.sender = MailFrom.of(from, username, settings.publicUrl());
    }

    /** @param id the same whenever this mail is sent, so that a reader's server can drop a repeat */
    void send(UUID id, OutboxEntry to, OutboxEntry.MailText written) {
        try {
            smtp.getObject().send(message -> fill(message, id, to, written));
        } catch (MailSendException failure) {
            // With no failed message, the server has taken the mail and only the goodbye went wrong.
            if (!failure.getFailedMessages().isEmpty()) {
                throw failure;
            }
        }
    }

    private void fill(MimeMessage message, UUID id, OutboxEntry to, OutboxEntry.MailText written)
            throws MessagingException {
        MimeMessageHelper mail = new MimeMessageHelper(message, UTF_8.name());
        mail.setFrom(sender);
        mail.setTo(MailAddresses.forSmtp(to.address()));
        if (written.replyTo() != null) {
            mail.setReplyTo(MailAddresses.forSmtp(written.replyTo()));
        }
        // RFC 3834 keeps this for mail that no person wrote. Filters and auto-responders treat such mail differently.
        if (to.written() == null) {
            message.setHeader("Auto-Submitted", "auto-generated");
        }
        String domain = sender.getAddress().replaceFirst(".*@", "");
        message.setHeader("Message-ID", "<" + id + "@" + domain + ">");
        message.setHeader("Content-Language", to.language().tag());
        String subject = written.subject().replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
        if (subject.contains("=?")) {
            message.setHeader("Subject", MimeUtility.fold("Subject: ".length(), encoded(subject)));
        } else {
            mail.setSubject(subject);
        }
        mail.setText(written.body());
    }

    /** Jakarta Mail leaves ASCII as it is, even where a reader would take it for an encoded word and decode it. */
    private static String encoded(String subject) {
        return WORD.matcher(subject)
                .results()
                .map(word -> Base64.getEncoder().encodeToString(word.group().getBytes(UTF_8)))
                .collect(Collectors.joining("?= =?UTF-8?B?", "=?UTF-8?B?", "?="));
    }
}
