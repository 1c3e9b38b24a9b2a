package org.esimdesk.bench;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.esimdesk.eventstore.database.DataFolder;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Portal;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Durable case commands against bare durable commits, and a command on a long case against one on a short case. */
final class CommandsBenchmark implements Benchmark {

    private static final int ROUNDS = 7;
    private static final int WARM_UP_CASES = 2_000;
    private static final int CASES_A_ROUND = 150;
    private static final int LONG_CASE_EVENTS = 1_000;
    private static final int CASES_OF_EACH_LENGTH = 8;
    private static final int MESSAGES_TIMED = 3;

    @Override
    public String name() {
        return "commands";
    }

    @Override
    public int heapMegabytes() {
        return 512;
    }

    @Override
    public void run(Results results, Path scratch) throws Exception {
        for (Engine engine : Engine.values()) {
            engine.withStore(scratch, (folder, settings) -> {
                try (Portal portal = Portal.on(folder, settings)) {
                    CaseLoad load = new CaseLoad(portal);
                    for (int warmed = 0; warmed < WARM_UP_CASES; warmed += 50) {
                        load.play(50);
                    }
                    againstBareCommits(engine, portal, load, folder, results);
                    byLength(engine, load, results);
                }
            });
        }
    }

    /** The two take turns, so that a slow spell of the disk falls on both. */
    private static void againstBareCommits(Engine engine, Portal portal, CaseLoad load, Path folder, Results results)
            throws Exception {
        int commands = CASES_A_ROUND * load.commandsPerCase();
        long eventBytes = portal.bean(JdbcClient.class)
                .sql(
                        "SELECT SUM(OCTET_LENGTH(payload) + OCTET_LENGTH(stamp) + OCTET_LENGTH(salt) + OCTET_LENGTH(hashes)) FROM event")
                .query(Long.class)
                .single();
        byte[] bytes = Ids.bytes((int) (eventBytes / WARM_UP_CASES / load.commandsPerCase()));
        double[] ours = new double[ROUNDS];
        double[] bare = new double[ROUNDS];
        try (DataFolder other = DataFolder.open(folder.resolve("bare"));
                Connection connection = engine == Engine.H2
                        ? DriverManager.getConnection(other.databaseUrl())
                        : portal.bean(DataSource.class).getConnection()) {
            connection
                    .createStatement()
                    .execute("CREATE TABLE bare (id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, content BYTEA)");
            commit(engine, connection, bytes, 5 * commands);
            for (int round = 0; round < ROUNDS; round++) {
                bare[round] = commands / Stopwatch.seconds(() -> commit(engine, connection, bytes, commands));
                ours[round] = commands / Stopwatch.seconds(() -> load.play(CASES_A_ROUND));
            }
        }
        results.note(engine + ": bare durable commits of " + bytes.length + " bytes", Stopwatch.median(bare), "/s");
        results.note(engine + ": durable case commands", Stopwatch.median(ours), "/s");
        results.note(engine + ": commands to bare commits", Stopwatch.median(ours) / Stopwatch.median(bare), "");
    }

    private static void commit(Engine engine, Connection connection, byte[] bytes, int times) throws SQLException {
        connection.setAutoCommit(false);
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO bare (content) VALUES (?)");
                Statement sync = connection.createStatement()) {
            for (int done = 0; done < times; done++) {
                insert.setBytes(1, bytes);
                insert.executeUpdate();
                connection.commit();
                if (engine == Engine.H2) {
                    sync.execute("CHECKPOINT SYNC");
                }
            }
        }
    }

    /** Over HTTP, so that the answer, which is the whole case, counts too. */
    private static void byLength(Engine engine, CaseLoad load, Results results) throws Exception {
        List<String> longCases = Stream.generate(() -> load.caseOf(LONG_CASE_EVENTS))
                .limit(CASES_OF_EACH_LENGTH)
                .toList();
        double[] onLong = new double[3 * ROUNDS];
        double[] onShort = new double[onLong.length];
        for (int round = 0; round < onLong.length; round++) {
            List<String> shortCases = Stream.generate(() -> load.caseOf(10))
                    .limit(CASES_OF_EACH_LENGTH)
                    .toList();
            onShort[round] = millisForAMessage(load, shortCases);
            onLong[round] = millisForAMessage(load, longCases);
        }
        results.note(engine + ": a command on a case of 10 events", Stopwatch.median(onShort), "ms");
        results.atMost(
                engine + ": on one of 1,000, to that", Stopwatch.median(onLong) / Stopwatch.median(onShort), 3, "x");
    }

    private static double millisForAMessage(CaseLoad load, List<String> cases) throws Exception {
        double seconds = Stopwatch.seconds(() -> {
            for (int sent = 0; sent < MESSAGES_TIMED; sent++) {
                cases.forEach(
                        id -> new ApiRecord("cases", id).act(load.cast.affected, "message", "text", "Seen again"));
            }
        });
        return 1e3 * seconds / MESSAGES_TIMED / cases.size();
    }
}
