package org.esimdesk.proofs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The proof that a log of {@code to} events begins with its first {@code from}.
 *
 * @param checkpoint the signed checkpoint at {@code to}, if that was the log's size when the proof was made
 */
public record ConsistencyProof(
        long from, long to, List<Hash> hashes, @Nullable String checkpoint) {}
