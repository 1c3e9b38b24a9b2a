package org.esimdesk.web.forms;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a client sends to have a request carried out once.
 *
 * @param value the key itself
 * @param asSent with any quotes, which is how the first release stored a key
 */
public record IdempotencyKey(String value, String asSent) {
    public static final String HEADER = "Idempotency-Key";

    private static final int LONGEST = 255;

    /** A string of RFC 8941, and any parameters after it, which mean nothing here. */
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\[\"\\\\])*+)\"(?:;.*)?");

    public IdempotencyKey {
        if (value.isEmpty() || value.length() > LONGEST) {
            throw Refusal.invalid(HEADER, "bad-key", LONGEST);
        }
    }

    /** The IETF's draft has the key in quotes, and many clients send it bare. Both are the same key. */
    public static @Nullable IdempotencyKey inHeader(HttpServletRequest request) {
        String sent = request.getHeader(HEADER);
        if (sent == null) {
            return null;
        }
        Matcher quoted = QUOTED.matcher(sent);
        return new IdempotencyKey(quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : sent, sent);
    }
}
