package org.esimdesk.eventstore.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esimdesk.eventstore.database.DatabaseRow;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Frontier;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;
import org.esimdesk.shared.merkle.MerkleTree;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The Merkle tree over all events. Each event's row holds the hashes of the subtrees that it completes, and one row
 * of {@code log_head} holds the signed checkpoint of the whole, so the tree costs a command one more statement.
 */
@Component
public class MerkleLog {
    private final JdbcClient jdbc;
    private final SigningKeys keys;

    /** The last head that this process signed. It is used only while the database still shows the same. */
    private volatile @Nullable Head own;

    private record Head(String note, long size, List<Hash> subtrees) {}

    public MerkleLog(JdbcClient jdbc, SigningKeys keys) {
        this.jdbc = jdbc;
        this.keys = keys;
    }

    /** The signed checkpoint of all that is committed. */
    public SignedNote checkpoint() {
        return stored().map(note -> SignedNote.parse(note).orElseThrow(MerkleLog::damaged))
                .orElseGet(() -> sign(new Frontier()));
    }

    /** It remembers what it reads, so use one for one job. */
    public MerkleTree tree() {
        Map<Long, List<Hash>> read = new HashMap<>();
        return new MerkleTree((leaf, level) -> {
            List<Hash> hashes = read.computeIfAbsent(
                    leaf,
                    index -> jdbc.sql("SELECT hashes FROM event WHERE log_index = ?")
                            .param(index)
                            .query((row, n) -> Hash.split(row.getBytes(1)))
                            .optional()
                            .orElse(List.of()));
            if (level >= hashes.size()) {
                throw damaged();
            }
            return hashes.get(level);
        });
    }

    public List<Hash> leafHashes(long from, long to) {
        return jdbc.sql("SELECT hashes FROM event WHERE log_index >= ? AND log_index < ? ORDER BY log_index")
                .params(from, to)
                .query((row, n) -> Hash.split(row.getBytes(1)).get(0))
                .list();
    }

    /** The events of a stream with versions above {@code after}, up to and including {@code until}. */
    public List<Leaf> leaves(String stream, long after, long until) {
        return jdbc.sql(
                        "SELECT * FROM event WHERE stream = ? AND sequence_number >= ? AND sequence_number < ? ORDER BY sequence_number")
                .params(stream, after, until)
                .query((row, n) -> EventRows.leaf(DatabaseRow.at(row)))
                .list();
    }

    /**
     * The tree that the next event extends. It refuses a log that no longer matches its last checkpoint: signing on
     * top of that would vouch for the change.
     */
    public Frontier frontier() {
        Optional<String> note = stored();
        Head known = own;
        if (known != null && note.equals(Optional.of(known.note))) {
            return new Frontier(known.size, known.subtrees);
        }
        long events = jdbc.sql("SELECT MAX(log_index) FROM event")
                        .query(Long.class)
                        .optional()
                        .orElse(-1L)
                + 1;
        Checkpoint head = Checkpoint.signedBy(keys.verifier(), checkpoint()).orElseThrow(MerkleLog::damaged);
        Frontier frontier = tree().frontier(head.size());
        if (events != head.size() || !frontier.root().equals(head.root())) {
            throw damaged();
        }
        return frontier;
    }

    /** Inside a write. A new store's empty log is signed too, which ties the store to the key of its first node. */
    public void open() {
        Optional<SignedNote> head = stored().flatMap(SignedNote::parse);
        if (head.isPresent()
                && !Checkpoint.in(head.get()).origin().equals(keys.verifier().name())) {
            throw Refusal.conflict("key-of-other-store", keys.file());
        }
        Frontier frontier = frontier();
        if (head.isEmpty()) {
            seal(frontier);
        }
    }

    void seal(Frontier frontier) {
        String note = sign(frontier).toString();
        if (jdbc.sql("UPDATE log_head SET checkpoint = ?").param(note).update() == 0) {
            jdbc.sql("INSERT INTO log_head (id, checkpoint) VALUES (1, ?)")
                    .param(note)
                    .update();
        }
        own = new Head(note, frontier.size(), frontier.subtrees());
    }

    private SignedNote sign(Frontier frontier) {
        SigningKey key = keys.signing();
        return key.sign(new Checkpoint(key.verifier().name(), frontier.size(), frontier.root()).text());
    }

    private Optional<String> stored() {
        return jdbc.sql("SELECT checkpoint FROM log_head").query(String.class).optional();
    }

    private static Refusal damaged() {
        return Refusal.conflict("log-damaged");
    }
}
