package org.esimdesk.web.observability;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Errors;
import org.esimdesk.web.layout.Requests;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps one account's runaway program from crowding out the others. Each node counts for itself, in memory. */
@Component
@ConditionalOnWebApplication
class RateLimit extends OncePerRequestFilter {

    private static final Duration PERIOD = Duration.ofMinutes(1);

    private final Cache<String, Bucket> buckets =
            Caffeine.newBuilder().expireAfterAccess(PERIOD).build();
    private final int perMinute;

    RateLimit(@Value("${esim.requests-per-minute:12000}") int perMinute) {
        if (perMinute < 1) {
            throw new IllegalArgumentException("esim.requests-per-minute must be at least 1");
        }
        this.perMinute = perMinute;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Actor actor = Requests.actor(request);
        ConsumptionProbe taken = actor == null
                ? null
                : buckets.get(actor.account(), unused -> bucket()).tryConsumeAndReturnRemaining(1);
        if (taken == null || taken.isConsumed()) {
            chain.doFilter(request, response);
            return;
        }
        long seconds = Duration.ofNanos(taken.getNanosToWaitForRefill()).toSeconds() + 1;

        Errors.refuse(request, response, Refusal.tooMany(seconds, "too-many-requests", perMinute, seconds));
    }

    private Bucket bucket() {
        return Bucket.builder()
                .withNanosecondPrecision()
                .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, PERIOD))
                .build();
    }
}
