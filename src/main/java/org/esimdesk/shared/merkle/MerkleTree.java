package org.esimdesk.shared.merkle;

import java.util.ArrayList;
import java.util.List;

/** Makes proofs from a tree's stored hashes. Each reads a number of them that is logarithmic in the tree's size. */
public final class MerkleTree {
    /** Where the hashes are kept. */
    @FunctionalInterface
    public interface Subtrees {
        /** The hash of the complete subtree of 2<sup>level</sup> leaves that ends with this leaf. */
        Hash endingAt(long leaf, int level);
    }

    private final Subtrees stored;

    public MerkleTree(Subtrees stored) {
        this.stored = stored;
    }

    public Frontier frontier(long size) {
        return new Frontier(size, subtrees(0, size));
    }

    public Hash root(long size) {
        return hash(0, size);
    }

    /** The audit path of RFC 6962, section 2.1.1, from the leaf upwards. */
    public List<Hash> inclusion(long leaf, long size) {
        List<Hash> path = new ArrayList<>();
        long from = 0;
        long to = size;
        while (to - from > 1) {
            long split = split(from, to);
            path.add(0, leaf < split ? hash(split, to) : hash(from, split));
            from = leaf < split ? from : split;
            to = leaf < split ? split : to;
        }
        return path;
    }

    /** The consistency proof of RFC 6962, section 2.1.2. It is empty where there is nothing to prove. */
    public List<Hash> consistency(long earlier, long size) {
        List<Hash> proof = new ArrayList<>();
        if (earlier == 0) {
            return proof;
        }
        long from = 0;
        long to = size;
        while (to > earlier) {
            long split = split(from, to);
            proof.add(0, earlier <= split ? hash(split, to) : hash(from, split));
            from = earlier <= split ? from : split;
            to = earlier <= split ? split : to;
        }
        if (from > 0) {
            proof.add(0, hash(from, to));
        }
        return proof;
    }

    /** The left part of a range is the largest power of two that leaves something for the right. */
    static long split(long from, long to) {
        return from + Long.highestOneBit(to - from - 1);
    }

    private Hash hash(long from, long to) {
        return Frontier.fold(subtrees(from, to));
    }

    private List<Hash> subtrees(long from, long to) {
        List<Hash> subtrees = new ArrayList<>();
        for (long start = from; start < to; start += Long.highestOneBit(to - start)) {
            long width = Long.highestOneBit(to - start);
            subtrees.add(stored.endingAt(start + width - 1, Long.numberOfTrailingZeros(width)));
        }
        return subtrees;
    }
}
