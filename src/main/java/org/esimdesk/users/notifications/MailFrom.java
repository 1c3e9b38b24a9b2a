package org.esimdesk.users.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.UnsupportedEncodingException;
import java.util.stream.Stream;
import org.esimdesk.shared.parsing.MailAddresses;
import org.jspecify.annotations.Nullable;

/** Chooses the address that the portal's mail comes from. */
final class MailFrom {
    private static final String OWN_NAME = "esim-desk@";

    private MailFrom() {}

    /**
     * Without {@code esim.mail-from}, it is the SMTP user name if that is an address, since such servers often take mail
     * from no other. Any other user name is half of a login, and must not be shown to every reader.
     */
    static InternetAddress of(String setting, String username, @Nullable String publicUrl) {
        String host = requireNonNullElse(publicUrl, "").replaceFirst("^\\w+://(?:[^/]*@)?([^:/]*).*", "$1");
        String chosen = !setting.isBlank()
                ? setting
                : Stream.of(username, OWN_NAME + host)
                        .filter(address -> MailAddresses.isOne(address) && !address.matches(".*@[\\d.]+"))
                        .findFirst()
                        .orElse(OWN_NAME + "localhost");
        try {
            InternetAddress parsed = new InternetAddress(chosen.strip());
            String address = parsed.getAddress();
            return new InternetAddress(
                    MailAddresses.isOne(address) ? MailAddresses.forSmtp(address) : address,
                    parsed.getPersonal(),
                    UTF_8.name());
        } catch (AddressException | UnsupportedEncodingException e) {
            throw new IllegalArgumentException(
                    "esim.mail-from must be one address, such as ESIM Desk <esim@example.org>");
        }
    }
}
