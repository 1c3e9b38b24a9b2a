package org.esimdesk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esimdesk.engineering.atlas.Atlas;
import org.esimdesk.engineering.atlas.MapExport;
import org.springframework.util.FileSystemUtils;

/** Debian's PostgreSQL with PostGIS, on loopback in a temporary folder, with the map loaded. */
final class PostGis implements AutoCloseable {
    private static final Path PROGRAMS = Path.of("/usr/lib/postgresql/15/bin");
    private static final Path EXTENSION = Path.of("/usr/share/postgresql/15/extension/postgis.control");
    private static final String END = "end-of-answer";

    /** One process, with everything in memory. Compiling each query would cost more than it saves. */
    private static final String SETTINGS =
            "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off -c shared_buffers=1GB"
                    + " -c work_mem=64MB -c random_page_cost=1 -c jit=off -c max_parallel_workers_per_gather=0 -c autovacuum=off";

    private final Path folder = Files.createTempDirectory(
            "postgis", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
    private final Path data = Files.createDirectory(folder.resolve("data"));

    /** PostgreSQL refuses to run as root. */
    private final boolean root = System.getProperty("user.name").equals("root");

    private Process psql;
    private Writer commands;
    private BufferedReader answers;
    private ProcessHandle backend;

    /** @param seconds of the server's processor time */
    record Answer(List<String> rows, double seconds) {}

    PostGis() throws IOException {}

    static boolean installed() {
        return Files.exists(EXTENSION) && Files.isExecutable(PROGRAMS.resolve("pg_ctl"));
    }

    void start(Atlas atlas) throws IOException, InterruptedException {
        if (root) {
            Files.setOwner(
                    data, data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        String port = String.valueOf(Integer.getInteger("postgis.port", freePort()));
        run("initdb", "-D", data.toString(), "-A", "trust", "-U", "bench", "--no-sync", "--locale=C");
        run(
                "pg_ctl",
                "start",
                "-w",
                "-D",
                data.toString(),
                "-l",
                data.resolve("log").toString(),
                "-o",
                SETTINGS + " -p " + port);
        psql = new ProcessBuilder(
                        PROGRAMS.resolve("psql").toString(),
                        "-XqAt",
                        "-v",
                        "ON_ERROR_STOP=1",
                        "-h",
                        "127.0.0.1",
                        "-p",
                        port,
                        "-U",
                        "bench",
                        "postgres")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        commands = psql.outputWriter(UTF_8);
        answers = psql.inputReader(UTF_8);
        backend = ProcessHandle.of(
                        Long.parseLong(send("select pg_backend_pid();").get(0)))
                .orElseThrow();
        MapExport.write(atlas, folder);
        ask("load");
    }

    /** Each is a latitude and a longitude. */
    void setPositions(List<double[]> positions) throws IOException {
        send(IntStream.range(0, positions.size())
                .mapToObj(i -> "(%d, ST_Point(%s, %s, 4326))"
                        .formatted(i, positions.get(i)[1], positions.get(i)[0]))
                .collect(Collectors.joining(
                        ",",
                        "truncate position; insert into position select id, geom, geom::geography from (values ",
                        ") given (id, geom); analyze position;")));
    }

    /** Runs {@code src/test/resources/bench/NAME.sql}. */
    Answer ask(String name) throws IOException {
        try (InputStream sql = PostGis.class.getResourceAsStream("/bench/" + name + ".sql")) {
            Duration before = backend.info().totalCpuDuration().orElseThrow();
            List<String> rows = send(new String(sql.readAllBytes(), UTF_8));
            return new Answer(
                    rows,
                    backend.info()
                                    .totalCpuDuration()
                                    .orElseThrow()
                                    .minus(before)
                                    .toMillis()
                            / 1e3);
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        if (psql != null) {
            psql.destroy();
        }
        if (Files.exists(data.resolve("postmaster.pid"))) {
            run("pg_ctl", "stop", "-w", "-m", "immediate", "-D", data.toString());
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private List<String> send(String sql) throws IOException {
        commands.append(sql).append("\n\\echo " + END + "\n").flush();
        List<String> rows = new ArrayList<>();
        for (String row = answers.readLine(); !END.equals(row); row = answers.readLine()) {
            if (row == null) {
                throw new IOException("psql ended");
            }
            rows.add(row);
        }
        return rows;
    }

    private void run(String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(root ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.add(PROGRAMS.resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        if (builder.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() != 0) {
            throw new IOException(program + " failed");
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
