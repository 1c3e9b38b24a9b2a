package org.esimdesk.eventstore.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Outage;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.merkle.Sha256;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Attachments, kept in the database by their SHA-256, in pieces. */
@Component
public class StoredFiles {

    private static final int PIECE_BYTES = 1024 * 1024;

    /** Longer than any upload takes to store. */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(6);

    /** Content that is in the database, but that no event names yet. */
    public record Staged(String upload, String sha256, long sizeBytes) {
        public FileRef named(String name) {
            return new FileRef(name, sha256, sizeBytes);
        }
    }

    private final JdbcClient jdbc;
    private final StoreWriter writer;
    private final Clock clock;

    StoredFiles(JdbcClient jdbc, StoreWriter writer, Clock clock) {
        this.jdbc = jdbc;
        this.writer = writer;
        this.clock = clock;
    }

    /** Writes each piece by itself, so that commands can go between them. */
    public Staged stage(InputStream content) throws IOException {
        String upload = Ids.next();
        try {
            return stage(upload, content);
        } catch (IOException | RuntimeException failure) {
            release(upload);
            throw failure;
        }
    }

    private Staged stage(String upload, InputStream content) throws IOException {
        MessageDigest digest = Sha256.digest();
        long size = 0;
        for (int number = 0; ; number++) {
            byte[] piece = content.readNBytes(PIECE_BYTES);
            if (piece.length == 0) {
                return new Staged(upload, HexFormat.of().formatHex(digest.digest()), size);
            }
            digest.update(piece);
            size += piece.length;
            List<Object> row = Sql.values(upload, number, clock.instant(), piece);
            writer.run(() -> jdbc.sql("INSERT INTO file_piece (upload, piece, staged_at, content) VALUES (?, ?, ?, ?)")
                    .params(row)
                    .update());
        }
    }

    /** Makes staged content permanent, in the transaction of the command that names it. */
    public void keep(Staged staged) {
        writer.checkWriting();
        jdbc.sql("""
                        INSERT INTO stored_file (sha256, upload, size_bytes) SELECT ?, ?, ?
                        WHERE NOT EXISTS (SELECT 1 FROM stored_file WHERE sha256 = ?)""")
                .params(staged.sha256(), staged.upload(), staged.sizeBytes(), staged.sha256())
                .update();
    }

    /** Removes staged content unless it was kept. In an outage it is left for the sweep. */
    public void release(Staged staged) {
        release(staged.upload());
    }

    private void release(String upload) {
        try {
            deleteUnkept(Condition.where("upload = ?", upload));
        } catch (RuntimeException failure) {
            if (Outage.behind(failure).isEmpty()) {
                throw failure;
            }
        }
    }

    /** Removes what a crash left between staging and keeping. */
    @Scheduled(initialDelay = 1, fixedDelay = 24, timeUnit = TimeUnit.HOURS)
    void sweep() {
        deleteUnkept(Condition.where("staged_at < ?", clock.instant().minus(ABANDONED_AFTER)));
    }

    public void copy(String sha256, OutputStream out) throws IOException {
        open(sha256).transferTo(out);
    }

    /** It holds nothing that would need closing. */
    public InputStream open(String sha256) {
        String upload = jdbc.sql("SELECT upload FROM stored_file WHERE sha256 = ?")
                .param(sha256)
                .query(String.class)
                .single();
        return new PieceStream(number -> jdbc.sql("SELECT content FROM file_piece WHERE upload = ? AND piece = ?")
                .params(upload, number)
                .query((row, n) -> row.getBytes(1))
                .optional());
    }

    private void deleteUnkept(Condition which) {
        writer.runOnReserve(() -> jdbc.sql("DELETE FROM file_piece p WHERE " + which.sql()
                        + " AND NOT EXISTS (SELECT 1 FROM stored_file f WHERE f.upload = p.upload)")
                .params(which.parameters())
                .update());
    }
}
