package org.esimdesk.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.esimdesk.proofs.Sha256;
import org.esimdesk.refusal.Refusal;
import org.springframework.stereotype.Component;

/** Slows down the guessing of passwords. It counts in memory, so that a failed sign-in writes nothing. */
@Component
class Throttle {

    static final Duration WINDOW = Duration.ofMinutes(15);

    /** A stranger who fails from one address cannot lock an account's owner out at another. */
    private enum Scope {
        ACCOUNT_AT_ADDRESS(5),
        ACCOUNT(50),
        ADDRESS(100);

        private final int mostFailures;

        Scope(int mostFailures) {
            this.mostFailures = mostFailures;
        }
    }

    private record Key(Scope scope, String username, String address) {}

    private final Cache<Key, AtomicInteger> attempts;

    Throttle(Clock clock) {
        this.attempts = Caffeine.newBuilder()
                .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
                .expireAfterWrite(WINDOW)
                .maximumSize(100_000)
                .build();
    }

    /** Counts an attempt as failed before it is tried, so that many at once gain nothing. */
    synchronized void admit(String username, String address) {
        List<Key> keys = keys(username, address);
        if (keys.stream().anyMatch(key -> count(key).get() >= key.scope().mostFailures)) {
            throw Refusal.of(Refusal.Kind.TOO_MANY, "throttled", WINDOW.toMinutes());
        }
        keys.forEach(key -> count(key).incrementAndGet());
    }

    synchronized void succeeded(String username, String address) {
        List<Key> keys = keys(username, address);
        keys.forEach(key -> count(key).updateAndGet(count -> Math.max(0, count - 1)));
        attempts.invalidate(keys.get(0));
    }

    private AtomicInteger count(Key key) {
        return attempts.get(key, unused -> new AtomicInteger());
    }

    private static List<Key> keys(String username, String address) {
        String name = Sha256.hex(Accounts.normal(username));
        return List.of(
                new Key(Scope.ACCOUNT_AT_ADDRESS, name, address),
                new Key(Scope.ACCOUNT, name, ""),
                new Key(Scope.ADDRESS, "", address));
    }
}
