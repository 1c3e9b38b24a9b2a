package org.esimdesk.users.notifications;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.web.layout.PortalSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** What goes over the wire, to a server that cuts the line instead of saying goodbye. */
class MailServerTest {
    private static final UUID ID = new UUID(1, 69);

    private record Heard(List<String> commands, String mail) {
        MimeMessage message() throws MessagingException {
            return new MimeMessage(null, new ByteArrayInputStream(mail.getBytes(ISO_8859_1)));
        }
    }

    private static Heard send(String address, String subject, String verdict) throws Exception {
        OutboxEntry.MailText written = new OutboxEntry.MailText(subject, "Text", address);
        return send(new OutboxEntry(address, null, Language.EN, ZoneOffset.UTC, null, written), written, verdict);
    }

    private static Heard send(OutboxEntry to, OutboxEntry.MailText written, String verdict) throws Exception {
        try (ServerSocket port = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            FutureTask<Heard> heard = new FutureTask<>(() -> listen(port, verdict));
            new Thread(heard).start();
            JavaMailSenderImpl smtp = new JavaMailSenderImpl();
            smtp.setHost("127.0.0.1");
            smtp.setPort(port.getLocalPort());
            new MailServer(
                            new StaticListableBeanFactory(Map.of("smtp", smtp)).getBeanProvider(JavaMailSender.class),
                            "ESIM Desk <desk@example.org>",
                            "",
                            new PortalSettings(null, false))
                    .send(ID, to, written);
            return heard.get();
        }
    }

    private static Heard listen(ServerSocket port, String verdict) throws IOException {
        try (Socket client = port.accept()) {
            client.setSoLinger(true, 0);
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
            PrintStream out = new PrintStream(client.getOutputStream(), true, ISO_8859_1);
            List<String> commands = new ArrayList<>();
            String mail = "";
            out.print("220 Ready\r\n");
            for (String command = in.readLine(); !command.equals("QUIT"); command = in.readLine()) {
                commands.add(command);
                if (command.equals("DATA")) {
                    out.print("354 Go on\r\n");
                    mail = in.lines().takeWhile(line -> !line.equals(".")).collect(Collectors.joining("\r\n"));
                }
                out.print((command.equals("DATA") ? verdict : "250 OK") + "\r\n");
            }
            return new Heard(commands, mail);
        }
    }

    @Test
    void aMailThatWasTakenIsSentThoughTheGoodbyeFails() throws Exception {
        Heard heard = send("duty@пример.рф", "Plain", "250 Taken");

        assertThat(heard.commands).contains("RCPT TO:<duty@xn--e1afmkfd.xn--p1ai>");
        assertThat(heard.mail)
                .contains(
                        "Reply-To: duty@xn--e1afmkfd.xn--p1ai",
                        "Subject: Plain",
                        "Message-ID: <" + ID + "@example.org>");
    }

    @Test
    void anOfficersLetterIsNeverMarkedAutomaticAndANoticeAlwaysIs() throws Exception {
        OutboxEntry.MailText noReplyTo = new OutboxEntry.MailText("Plain", "Text", null);
        OutboxEntry letter = new OutboxEntry("duty@example.org", null, Language.EN, ZoneOffset.UTC, null, noReplyTo);
        OutboxEntry notice = new OutboxEntry("duty@example.org", null, Language.EN, ZoneOffset.UTC, null, null);

        assertThat(send(letter, noReplyTo, "250 Taken").mail).doesNotContain("Auto-Submitted");
        assertThat(send(notice, noReplyTo, "250 Taken").mail).contains("Auto-Submitted: auto-generated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Desk <desk@пример.рф> | login@example.org |                               | Desk <desk@xn--e1afmkfd.xn--p1ai>
            ''                    | box@example.org   |                               | box@example.org
            ''                    | apikey            | https://esim.example.org:8443 | esim-desk@esim.example.org
            ''                    | apikey            | http://127.0.0.1:8080/        | esim-desk@localhost
            ''                    | apikey            |                               | esim-desk@localhost
            """)
    void aUserNameIsTheSenderOnlyIfItIsAnAddress(String setting, String username, String publicUrl, String sender) {
        assertThat(MailFrom.of(setting, username, publicUrl)).hasToString(sender);
    }

    @Test
    void aSenderThatIsNoAddressIsRefusedByItsSetting() {
        assertThatThrownBy(() -> MailFrom.of("ESIM Desk", "", null)).hasMessageContaining("esim.mail-from");
    }

    @Test
    void aMailThatWasRefusedIsAFailure() {
        assertThatThrownBy(() -> send("duty@example.org", "Plain", "451 Try later"))
                .isInstanceOf(MailSendException.class)
                .hasMessageContaining("451 Try later");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Case: =?UTF-8?Q?Closed=0D=0A?= and more of the title", "حالة =?x?= 𝒜𝒜𝒜𝒜𝒜𝒜𝒜𝒜𝒜𝒜𝒜𝒜𝒜𝒜"
            })
    void aSubjectThatLooksEncodedIsReadAsItWasTyped(String subject) throws Exception {
        Heard heard = send("duty@example.org", subject, "250 Taken");

        assertThat(heard.message().getSubject()).isEqualTo(subject);
        assertThat(heard.mail.lines()).allMatch(line -> line.length() <= 76);
    }
}
