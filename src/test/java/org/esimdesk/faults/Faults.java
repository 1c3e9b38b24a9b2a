package org.esimdesk.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.testing.Api;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Jar;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.PostgresServer;

/** The faults themselves. The tests play each once, and the benchmark many times. */
public final class Faults {

    public static final int CLIENTS = 6;

    private static final int RACERS = 32;

    private Faults() {}

    /** Kills a node at a random moment under load, and gives the one that replaces it. */
    public static Jar killAndRestart(Jar node, Installed installed, Path work, Traffic traffic, Random random)
            throws IOException, InterruptedException {
        traffic.awaitMore(10 + random.nextInt(40));
        Thread.sleep(random.nextInt(300));
        node.close();
        Jar next = installed.startNode(work);
        traffic.moved(0, next.url());
        return next;
    }

    public static void crashPostgres(PostgresServer server, Traffic traffic) throws IOException, InterruptedException {
        traffic.awaitMore(20);
        server.crash();
        traffic.awaitOutage("store-unavailable");
        server.startAgain();
        traffic.awaitMore(20);
    }

    /** The system fails every write to a file, as on a disk that filled up too fast for the reserve to help. */
    public static void fillDisk(Jar node, Traffic traffic) throws IOException, InterruptedException {
        traffic.awaitMore(10);
        limitFileSize(node, "0");
        traffic.awaitOutage("disk-full");
        limitFileSize(node, "unlimited");
        traffic.awaitMore(20);
    }

    /** Announces a file of 5 MB, sends half of it and hangs up. */
    public static void dropUpload(String node, Cast cast) throws IOException {
        Member sender = cast.affected.at(node);
        ApiRecord report = ApiRecord.create(sender, "cases", cast.complaint());
        URI address = URI.create(node);
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            OutputStream out = socket.getOutputStream();
            out.write(("POST /api/v1" + report.path() + "/attach HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                            + sender.token() + "\r\nContent-Type: multipart/form-data; boundary=b\r\n"
                            + "Content-Length: 5000000\r\n\r\n"
                            + "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"half.bin\"\r\n\r\n")
                    .getBytes(UTF_8));
            out.write(new byte[2_500_000]);
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400");
        }
        assertThat(report.seenBy(sender).each("/attachments", "/file/name")).isEmpty();
    }

    /** Returns the marks that were acknowledged. */
    public static List<String> race(Cast cast, List<String> nodes) {
        String path = "/cases/"
                + new Api(nodes.get(0), cast.affected.token())
                        .post("/cases", cast.complaint())
                        .expect(201)
                        .id();
        IntFunction<Api> notifying = racer -> new Api(nodes.get(racer % nodes.size()), cast.notifying.token());

        assertThat(together(racer ->
                        notifying.apply(racer).post(path + "/acknowledge").status()))
                .as("an act that is allowed once")
                .containsOnlyOnce(200)
                .containsOnly(200, 409);

        String version = notifying.apply(1).get(path).header("ETag");
        assertThat(together(racer -> notifying
                        .apply(racer)
                        .with("If-Match", version)
                        .post(path + "/message", Map.of("text", "First"))
                        .status()))
                .as("acts on the same version")
                .containsOnlyOnce(200)
                .containsOnly(200, 412);

        String repeated = "mark-" + Ids.next();
        assertThat(Set.copyOf(together(racer -> notifying
                        .apply(racer)
                        .with("Idempotency-Key", repeated)
                        .post(path + "/message", Map.of("text", repeated))
                        .expect(200)
                        .body())))
                .as("the answers to one key")
                .hasSize(1);

        List<String> marks = new ArrayList<>(together(racer -> {
            String mark = "mark-" + Ids.next();
            notifying.apply(racer).post(path + "/message", Map.of("text", mark)).expect(200);
            assertThat(notifying
                            .apply(racer + 1)
                            .get(path + "/events?limit=200")
                            .body())
                    .as("read at the next node")
                    .contains(mark);
            return mark;
        }));
        marks.add(repeated);
        return marks;
    }

    private static <T> List<T> together(IntFunction<T> racer) {
        ExecutorService threads = Executors.newFixedThreadPool(RACERS);
        try {
            CompletableFuture<Boolean> start = new CompletableFuture<>();
            List<CompletableFuture<T>> racers = IntStream.range(0, RACERS)
                    .mapToObj(number -> start.thenApplyAsync(go -> racer.apply(number), threads))
                    .toList();
            start.complete(true);
            return racers.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }

    private static void limitFileSize(Jar node, String bytes) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("prlimit", "--pid", String.valueOf(node.pid()), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }
}
