package org.esimdesk.users.signin;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.springframework.stereotype.Component;

/** Slows down the guessing of passwords and codes. It counts in memory, so that a failed sign-in writes nothing. */
@Component
class SignInThrottle {

    static final Duration WINDOW = Duration.ofMinutes(15);

    /** A stranger who fails from one address cannot lock an account's owner out at another. */
    private enum Scope {
        ACCOUNT_AT_ADDRESS(5),
        ACCOUNT(50),
        ADDRESS(100),
        /** Whoever guesses codes has the password, so no stranger can use this to lock an owner out. */
        CODES(5);

        private final int mostFailures;

        Scope(int mostFailures) {
            this.mostFailures = mostFailures;
        }
    }

    private record ThrottleKey(Scope scope, String account, String address) {}

    /** The failures under one key, which are all forgotten at {@code until}. */
    private record Tally(AtomicInteger failures, Instant until) {}

    /**
     * @param keys what it counts against; a right guess clears the first
     * @param refusal the code with which it is turned away
     */
    record Guess(List<ThrottleKey> keys, String refusal) {

        static Guess ofPassword(String username, String address) {
            String name = Sha256.hex(Accounts.normal(username));
            return new Guess(
                    List.of(
                            new ThrottleKey(Scope.ACCOUNT_AT_ADDRESS, name, address),
                            new ThrottleKey(Scope.ACCOUNT, name, ""),
                            new ThrottleKey(Scope.ADDRESS, "", address)),
                    "throttled");
        }

        static Guess ofCode(String account) {
            return new Guess(List.of(new ThrottleKey(Scope.CODES, account, "")), "codes-throttled");
        }
    }

    private final Cache<ThrottleKey, Tally> attempts;
    private final Clock clock;

    SignInThrottle(Clock clock) {
        this.clock = clock;
        this.attempts = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(WINDOW)
                .maximumSize(100_000)
                .build();
    }

    /** Counts an attempt as failed before it is tried, so that many at once gain nothing. */
    synchronized void admit(Guess guess) {
        List<ThrottleKey> keys = guess.keys();
        Optional<Instant> blockedUntil = keys.stream()
                .filter(key -> count(key).get() >= key.scope().mostFailures)
                .map(key -> tally(key).until())
                .max(Comparator.naturalOrder());
        if (blockedUntil.isPresent()) {
            long seconds = Math.max(
                    1, (Duration.between(clock.instant(), blockedUntil.get()).toMillis() + 999) / 1_000);
            throw Refusal.tooMany(seconds, guess.refusal(), (seconds + 59) / 60);
        }
        keys.forEach(key -> count(key).incrementAndGet());
    }

    synchronized void succeeded(Guess guess) {
        List<ThrottleKey> keys = guess.keys();
        keys.forEach(key -> count(key).updateAndGet(count -> Math.max(0, count - 1)));
        attempts.invalidate(keys.get(0));
    }

    private AtomicInteger count(ThrottleKey key) {
        return tally(key).failures();
    }

    private Tally tally(ThrottleKey key) {
        return attempts.get(
                key, unused -> new Tally(new AtomicInteger(), clock.instant().plus(WINDOW)));
    }
}
