package org.esimdesk.web.observability;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.esimdesk.eventstore.database.Outage;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.OutagePage;
import org.esimdesk.web.layout.Requests;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Gives each request an id and one line in the log, and answers what nothing else caught. The line names the route and
 * never the address, which can hold a one-time link or what somebody searched for.
 */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class RequestLog extends OncePerRequestFilter {

    private static final String HEADER = "X-Request-Id";
    private static final Pattern GIVEN_ID = Pattern.compile("[\\w-]{8,64}");

    private static final Logger LOG = LoggerFactory.getLogger("requests");

    private final OutagePage outagePage;

    RequestLog(OutagePage outagePage) {
        this.outagePage = outagePage;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        long start = System.nanoTime();
        String given = requireNonNullElse(request.getHeader(HEADER), "");
        String id = GIVEN_ID.matcher(given).matches() ? given : Ids.next();
        response.setHeader(HEADER, id);
        MDC.put("request_id", id);
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            answer(failure, id, request, response);
        } finally {
            log(request, response, Duration.ofNanos(System.nanoTime() - start));
            MDC.clear();
        }
    }

    /** Tomcat would log a failure's message, which can quote what a user wrote. */
    private void answer(Exception failure, String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Refusal outage = Outage.behind(failure).orElse(null);
        Optional<InvalidParameterException> unreadable = Stream.<Throwable>iterate(
                        failure, Objects::nonNull, Throwable::getCause)
                .limit(5)
                .filter(InvalidParameterException.class::isInstance)
                .map(InvalidParameterException.class::cast)
                .findFirst();
        if (outage != null) {
            LOG.warn("The store is out: {}", outage.code());
        } else if (unreadable.isEmpty()) {
            LOG.error("A request failed", failure);
        }
        if (response.isCommitted()) {
            // Only a broken connection tells the client that what it has is not whole.
            throw new IOException("The answer broke off");
        }
        if (outage == null) {
            response.sendError(
                    unreadable.map(InvalidParameterException::getErrorCode).orElse(500));
        } else {
            response.reset();
            response.setHeader(HEADER, id);
            outagePage.answer(outage, request, response);
        }
    }

    private static void log(HttpServletRequest request, HttpServletResponse response, Duration took) {
        if (LOG.isInfoEnabled()
                && !Requests.isAsset(request)
                && !request.getRequestURI().startsWith("/actuator/")) {
            Actor actor = Requests.actor(request);
            LOG.atInfo()
                    .addKeyValue("method", request.getMethod())
                    .addKeyValue(
                            "route",
                            requireNonNullElse(
                                    request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), ""))
                    .addKeyValue("status", response.getStatus())
                    .addKeyValue("millis", took.toMillis())
                    .addKeyValue("account", actor == null ? "" : actor.account())
                    .log("Answered");
        }
    }
}
