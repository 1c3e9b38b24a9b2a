package org.esimdesk.users.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.mail.autoconfigure.MailSenderAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/**
 * Spring sets the sender up for the host that a test names. The sender is then pointed at a server on loopback, so that
 * nothing connects to that host.
 */
class MailTlsTest {
    private static final String REMOTE = "smtp.example.org";
    private static final String STARTTLS = "spring.mail.properties.mail.smtp.starttls.";
    private static final String SECRET = "for the test";

    /** Has a certificate for 127.0.0.1, and trusts it. */
    private static SSLContext tls;

    private enum Offer {
        NO_TLS,
        STARTTLS,
        TLS_AT_ONCE
    }

    private final List<String> inClear = new CopyOnWriteArrayList<>();
    private final List<String> encrypted = new CopyOnWriteArrayList<>();
    private boolean trusted = true;
    private String connectTo = "127.0.0.1";

    @BeforeAll
    static void makeACertificate(@TempDir Path folder) throws Exception {
        File file = folder.resolve("server.p12").toFile();
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                file.toString(),
                "-storepass",
                SECRET));
        keytool.addAll(List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1".split(" ", -1)));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file, SECRET.toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(store, SECRET.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        tls = SSLContext.getInstance("TLS");
        tls.init(own.getKeyManagers(), trust.getTrustManagers(), null);
    }

    @ParameterizedTest
    @CsvSource({REMOTE + ", ''", REMOTE + ", enable=true", "127.0.0.1.example.org, ''", "127.0.0.1, required=true"})
    void aServerWithoutTlsHearsNeitherThePasswordNorTheMail(String host, String setting) {
        assertThatThrownBy(() -> send(host, Offer.NO_TLS, STARTTLS + setting))
                .hasMessageContaining("STARTTLS is required");

        assertThat(inClear).containsExactly("EHLO");
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, ''", "LocalHost, ''", "::1, ''", REMOTE + ", required=false", REMOTE + ", enable=false"})
    void loopbackOrASettingAllowsMailInClear(String host, String setting) throws Exception {
        send(host, Offer.NO_TLS, STARTTLS + setting);

        assertThat(inClear).contains("AUTH", "DATA");
    }

    @ParameterizedTest
    @CsvSource({
        "STARTTLS, spring.mail.protocol=smtp",
        "TLS_AT_ONCE, spring.mail.ssl.enabled=true",
        "TLS_AT_ONCE, spring.mail.protocol=smtps"
    })
    void aServerWithTlsGetsBothEncrypted(Offer offer, String setting) throws Exception {
        send(REMOTE, offer, setting);

        assertThat(encrypted).contains("AUTH", "DATA");
        assertThat(inClear).isSubsetOf("EHLO", "STARTTLS");
    }

    @ParameterizedTest
    @CsvSource({"false, 127.0.0.1", "true, localhost"})
    void aCertificateThatIsNotTrustedOrIsAnothersIsRefused(boolean isTrusted, String name) {
        trusted = isTrusted;
        connectTo = name;

        assertThatThrownBy(() -> send(REMOTE, Offer.STARTTLS, "spring.mail.protocol=smtp"))
                .hasStackTraceContaining("SSLHandshakeException");
        assertThat(encrypted).isEmpty();
    }

    @Test
    void aMisspeltSettingDoesNotTurnTlsOff() {
        assertThatThrownBy(() -> send(REMOTE, Offer.NO_TLS, STARTTLS + "required=yes"))
                .hasRootCauseMessage(STARTTLS + "required must be true or false");
    }

    private void send(String host, Offer offer, String setting) throws Exception {
        try (AnnotationConfigApplicationContext spring = new AnnotationConfigApplicationContext();
                ServerSocket port = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Map<String, Object> settings = new HashMap<>(
                    Map.of("spring.mail.host", host, "spring.mail.username", "desk", "spring.mail.password", SECRET));
            String[] given = setting.split("=", 2);
            if (given.length == 2) {
                settings.put(given[0], given[1]);
            }
            spring.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", settings));
            spring.register(MailSenderAutoConfiguration.class, MailTls.class);
            spring.refresh();
            JavaMailSenderImpl smtp = spring.getBean(JavaMailSenderImpl.class);
            smtp.setHost(connectTo);
            smtp.setPort(port.getLocalPort());
            if (trusted) {
                smtp.getJavaMailProperties()
                        .put("mail." + smtp.getProtocol() + ".ssl.socketFactory", tls.getSocketFactory());
            }
            new Thread(new FutureTask<>(() -> serve(port, offer))).start();
            smtp.send(mail -> {
                mail.setFrom("desk@example.org");
                mail.setRecipients(MimeMessage.RecipientType.TO, "duty@example.org");
                mail.setText("Text");
            });
        }
    }

    private boolean serve(ServerSocket port, Offer offer) throws IOException {
        try (Socket plain = port.accept()) {
            Socket first = offer == Offer.TLS_AT_ONCE ? secured(plain) : plain;
            first.getOutputStream().write("220 Ready\r\n".getBytes(UTF_8));
            return converse(first, offer == Offer.STARTTLS) && converse(secured(plain), false);
        }
    }

    private static Socket secured(Socket plain) throws IOException {
        return tls.getSocketFactory().createSocket(plain, null, true);
    }

    /** Notes each command's verb. Returns true if the client asks for TLS. */
    private boolean converse(Socket client, boolean offersTls) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        boolean inText = false;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String verb = line.split(" ", -1)[0];
            if (inText && !line.equals(".")) {
                continue;
            }
            inText = verb.equals("DATA");
            (client instanceof SSLSocket ? encrypted : inClear).add(verb);
            String answer = switch (verb) {
                case "EHLO" -> "250-Hello\r\n" + (offersTls ? "250-STARTTLS\r\n" : "") + "250 AUTH PLAIN";
                case "STARTTLS" -> "220 Go on";
                case "AUTH" -> "235 Welcome";
                case "DATA" -> "354 Go on";
                default -> "250 OK";
            };
            client.getOutputStream().write((answer + "\r\n").getBytes(UTF_8));
            if (verb.equals("STARTTLS")) {
                return true;
            }
        }
        return false;
    }
}
