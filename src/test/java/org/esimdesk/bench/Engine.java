package org.esimdesk.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.esimdesk.eventstore.database.H2;
import org.esimdesk.testing.PostgresServer;

/** The database that a benchmark runs on. PostgreSQL is on the same machine, and syncs as it would in service. */
enum Engine {
    H2("H2"),
    POSTGRESQL("PostgreSQL");

    /** Work on a new, empty store. */
    @FunctionalInterface
    interface Work {
        void run(Path folder, String[] settings) throws Exception;
    }

    private final String label;

    Engine(String label) {
        this.label = label;
    }

    void withStore(Path scratch, Work work) throws Exception {
        Path folder = Files.createDirectories(scratch.resolve(name()));
        if (this == H2) {
            work.run(folder, new String[0]);
            return;
        }
        // PostgreSQL runs as another user when we are root, who may not be able to reach the scratch folder.
        try (PostgresServer server = new PostgresServer(Files.createTempDirectory("esim-desk-postgres"), true)) {
            work.run(folder, new String[] {server.newDatabase()});
        }
    }

    @Override
    public String toString() {
        return label;
    }
}
