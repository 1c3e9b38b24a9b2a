package org.esimdesk.shared.parsing;

import com.ibm.icu.text.IDNA;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Refusal;

/** E-mail addresses that any SMTP server can carry. A domain may be in any script, and the part before it only in ASCII. */
public final class MailAddresses {
    private static final Pattern ADDRESS = Pattern.compile("([\\w%&+'=-]++(?:\\.[\\w%&+'=-]++)*+)@([^.]++\\..++)");

    /** Not {@code java.net.IDN}, whose older rules turn straße.de into another domain. */
    private static final IDNA DOMAINS = IDNA.getUTS46Instance(
            IDNA.USE_STD3_RULES | IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ);

    private MailAddresses() {}

    public static boolean isOne(String text) {
        return inAscii(text).isPresent();
    }

    /** Jakarta Mail would send only the low byte of any other letter. */
    public static String forSmtp(String address) {
        return inAscii(address).orElseThrow(() -> Refusal.invalid("email", "bad-email"));
    }

    private static Optional<String> inAscii(String text) {
        Matcher parts = ADDRESS.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        IDNA.Info faults = new IDNA.Info();
        String domain =
                DOMAINS.nameToASCII(parts.group(2), new StringBuilder(), faults).toString();
        return faults.hasErrors() || domain.endsWith(".")
                ? Optional.empty()
                : Optional.of(parts.group(1) + "@" + domain);
    }
}
