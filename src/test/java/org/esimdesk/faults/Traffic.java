package org.esimdesk.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Eventually;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Reply;
import org.esimdesk.testing.Samples;

/**
 * Clients that work on cases without pause, each command at the next node in turn. Where one gets no answer or an outage,
 * it sends the same command under the same key until it is acknowledged. Each command's text is its own mark.
 */
public final class Traffic implements AutoCloseable {

    static final Pattern MARK = Pattern.compile("mark-[0-9a-f-]{36}");

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Cast cast;
    private final List<String> nodes;
    private final Collection<String> acknowledged = new ConcurrentLinkedQueue<>();
    private final Set<String> outages = ConcurrentHashMap.newKeySet();
    private final AtomicInteger turn = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<CompletableFuture<Void>> clients;
    private volatile boolean stopping;

    public Traffic(Cast cast, int clients, String... nodes) {
        this.cast = cast;
        this.nodes = new CopyOnWriteArrayList<>(nodes);
        this.clients = Stream.generate(() -> CompletableFuture.runAsync(this::work, threads))
                .limit(clients)
                .toList();
    }

    /** A node has come back at another address. */
    public void moved(int node, String url) {
        nodes.set(node, url);
    }

    public void awaitMore(int commands) {
        int wanted = acknowledged.size() + commands;
        Eventually.seen(this::count, count -> count >= wanted);
        outages.clear();
    }

    /** Waits until a client is told of it anew. */
    public void awaitOutage(String code) {
        Eventually.seen(this::count, count -> outages.contains(code));
    }

    /** Lets each client finish its case, and gives the marks of all that was acknowledged. */
    public List<String> finish() {
        stopping = true;
        clients.forEach(CompletableFuture::join);
        return List.copyOf(acknowledged);
    }

    @Override
    public void close() {
        stopping = true;
        threads.shutdownNow();
    }

    /** A client that has failed fails whoever is waiting for it. */
    private int count() {
        clients.stream().filter(CompletableFuture::isCompletedExceptionally).forEach(CompletableFuture::join);
        return acknowledged.size();
    }

    /** The measure and its lifting each write two streams, and the attachment a file. */
    private void work() {
        while (!stopping) {
            String path = "/cases/"
                    + send(cast.affected, "/cases", mark -> cast.complaint("title", mark))
                            .id();
            send(cast.authorizing, path + "/message", mark -> Samples.fields("text", mark));
            send(
                    cast.notifying,
                    path + "/take-measure",
                    mark -> Samples.fields("kind", "disable-transmission", "text", mark));
            send(cast.affected, path + "/attach", mark -> Samples.fields("file", Samples.file(mark, mark.repeat(200))));
            send(cast.notifying, path + "/abandon-measure", mark -> Samples.fields("measure", "M1", "text", mark));
        }
    }

    private Reply send(Member sender, String path, Function<String, Map<String, Object>> input) {
        String mark = "mark-" + Ids.next();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (System.nanoTime() < deadline && !threads.isShutdown()) {
            String node = nodes.get(turn.incrementAndGet() % nodes.size());
            Optional<Reply> reply =
                    attempt(new Api(node, sender.token()).with("Idempotency-Key", mark), path, input.apply(mark));
            if (reply.isPresent() && reply.get().status() / 100 == 2) {
                acknowledged.add(mark);
                return reply.get();
            }
            reply.ifPresent(refused -> {
                assertThat(refused.status()).as(refused.body()).isIn(503, 507);
                assertThat(refused.header("Retry-After")).isNotEmpty();
                outages.add(refused.text("/code"));
            });
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        throw new AssertionError(path + " was never acknowledged");
    }

    private static Optional<Reply> attempt(Api api, String path, Map<String, Object> input) {
        try {
            return Optional.of(api.post(path, input));
        } catch (UncheckedIOException nodeIsDown) {
            return Optional.empty();
        }
    }
}
