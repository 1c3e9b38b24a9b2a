package org.esimdesk.users.openid;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthorizationException;
import org.springframework.web.client.RestClientResponseException;

/**
 * Names what went wrong with a provider, for the log. Messages are left out: they quote tokens, claims and whole
 * answers.
 */
final class ProviderFaults {
    private static final int MOST_CAUSES = 6;
    private static final Pattern ERROR_FIELD = Pattern.compile("\"error\"\\s*:\\s*\"([^\"]*)\"");

    private ProviderFaults() {}

    /** An OAuth error code. Anybody can put text in the address that a browser returns to, so nothing else is logged. */
    static String code(@Nullable String error) {
        return error != null && error.matches("[\\w.-]{1,64}") ? error : "no readable error code";
    }

    /** The failure and its causes, each by its error code, HTTP status or class. */
    static String describe(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .map(ProviderFaults::name)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String name(Throwable cause) {
        if (cause instanceof OAuth2AuthenticationException refused) {
            return code(refused.getError().getErrorCode());
        }
        if (cause instanceof OAuth2AuthorizationException refused) {
            return code(refused.getError().getErrorCode());
        }
        return cause instanceof RestClientResponseException answered
                ? "HTTP " + answered.getStatusCode().value() + errorIn(answered.getResponseBodyAsString())
                : cause.getClass().getSimpleName();
    }

    /** A token endpoint gives its error code in JSON (RFC 6749, 5.2). */
    private static String errorIn(String body) {
        Matcher error = ERROR_FIELD.matcher(body);
        return error.find() ? " " + code(error.group(1)) : "";
    }
}
