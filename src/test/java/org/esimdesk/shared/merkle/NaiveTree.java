package org.esimdesk.shared.merkle;

import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The recursive definitions of RFC 6962, section 2.1, with none of the product's tree code. */
final class NaiveTree {
    private final List<byte[]> leaves;
    private final Map<List<Integer>, byte[]> known = new HashMap<>();

    NaiveTree(List<byte[]> leaves) {
        this.leaves = leaves;
    }

    Hash root(int from, int to) {
        return Hash.split(hash(from, to)).get(0);
    }

    List<Hash> path(int leaf, int from, int to) {
        if (to - from == 1) {
            return List.of();
        }
        int middle = middle(from, to);
        return leaf < middle
                ? plus(path(leaf, from, middle), root(middle, to))
                : plus(path(leaf, middle, to), root(from, middle));
    }

    List<Hash> consistency(int earlier, int from, int to) {
        if (earlier == to) {
            return from == 0 ? List.of() : List.of(root(from, to));
        }
        int middle = middle(from, to);
        return earlier <= middle
                ? plus(consistency(earlier, from, middle), root(middle, to))
                : plus(consistency(earlier, middle, to), root(from, middle));
    }

    private byte[] hash(int from, int to) {
        byte[] hash = known.get(List.of(from, to));
        if (hash == null) {
            MessageDigest digest = Sha256.digest();
            if (to - from == 1) {
                digest.update((byte) 0);
                digest.update(leaves.get(from));
            } else if (to > from) {
                digest.update((byte) 1);
                digest.update(hash(from, middle(from, to)));
                digest.update(hash(middle(from, to), to));
            }
            hash = digest.digest();
            known.put(List.of(from, to), hash);
        }
        return hash;
    }

    private static int middle(int from, int to) {
        int width = 1;
        while (width * 2 < to - from) {
            width *= 2;
        }
        return from + width;
    }

    private static List<Hash> plus(List<Hash> hashes, Hash last) {
        return Stream.concat(hashes.stream(), Stream.of(last)).toList();
    }
}
