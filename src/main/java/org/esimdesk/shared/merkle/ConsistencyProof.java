package org.esimdesk.shared.merkle;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The proof that a log of {@code to} events begins with its first {@code from}.
 *
 * @param hashes in base64
 * @param checkpoint the signed checkpoint at {@code to}, if that was the log's size when the proof was made
 */
public record ConsistencyProof(
        long from, long to, List<String> hashes, @Nullable String checkpoint) {
    public static ConsistencyProof of(long from, long to, List<Hash> hashes, @Nullable String checkpoint) {
        return new ConsistencyProof(
                from, to, hashes.stream().map(Hash::toString).toList(), checkpoint);
    }
}
