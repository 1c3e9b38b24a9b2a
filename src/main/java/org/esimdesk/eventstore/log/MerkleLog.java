package org.esimdesk.eventstore.log;

import static java.util.Objects.requireNonNull;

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
    private final LogTail tail;
    private final StoreWriter writer;

    /** The last head that this process signed or verified. It is used only while the log ends with the same event. */
    private volatile @Nullable Head own;

    /** @param note absent before a new store's first checkpoint */
    private record Head(@Nullable String note, long size, Hash lastLeaf, List<Hash> subtrees) {}

    public MerkleLog(JdbcClient jdbc, SigningKeys keys, LogTail tail, StoreWriter writer) {
        this.writer = writer;
        this.tail = tail;
        this.jdbc = jdbc;
        this.keys = keys;
    }

    /** The signed checkpoint of all that is committed. When it returns, all that it covers is on disk. */
    public SignedNote checkpoint() {
        return parse(writer.readDurable(this::stored));
    }

    /** The tree keeps every hash that it reads in memory, so take a new one for each task. */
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
        LogPosition end = tail.position();
        Head head = own;
        if (head == null || head.size != end.size() || !head.lastLeaf.equals(end.lastLeaf())) {
            head = verifiedHead(end);
            own = head;
        }
        return new Frontier(head.size, head.subtrees);
    }

    /**
     * Call it inside a write. Checks that the log matches the key and its checkpoint. A new store's empty log is
     * signed here, which ties the store to the key of its first node.
     */
    public void open() {
        own = null;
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

    /** Signs the tree that {@link #frontier} gave, once the new events are in it. */
    void seal(Frontier frontier) {
        String before = requireNonNull(own).note;
        String note = sign(frontier).toString();
        if (before == null) {
            jdbc.sql("INSERT INTO log_head (id, checkpoint) VALUES (1, ?)")
                    .param(note)
                    .update();
        } else if (jdbc.sql("UPDATE log_head SET checkpoint = ? WHERE checkpoint = ?")
                        .params(note, before)
                        .update()
                == 0) {
            own = null;
            throw damaged();
        }
        own = new Head(note, frontier.size(), tail.position().lastLeaf(), frontier.subtrees());
    }

    private Head verifiedHead(LogPosition end) {
        Optional<String> note = stored();
        Checkpoint head = Checkpoint.signedBy(keys.verifier(), parse(note)).orElseThrow(MerkleLog::damaged);
        Frontier frontier = tree().frontier(head.size());
        if (end.size() != head.size() || !frontier.root().equals(head.root())) {
            throw damaged();
        }
        return new Head(note.orElse(null), head.size(), end.lastLeaf(), frontier.subtrees());
    }

    private SignedNote parse(Optional<String> stored) {
        return stored.map(note -> SignedNote.parse(note).orElseThrow(MerkleLog::damaged))
                .orElseGet(() -> sign(new Frontier()));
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
