package org.esimdesk.shared.merkle;

import java.util.ArrayList;
import java.util.List;

/** The right edge of a tree: the least that is needed to add leaves and to know the root. */
public final class Frontier {
    /** The complete subtrees that make up the tree, the largest first: one for each bit of its size. */
    private final List<Hash> subtrees;

    private long size;

    public Frontier() {
        this(0, List.of());
    }

    public Frontier(long size, List<Hash> subtrees) {
        if (subtrees.size() != Long.bitCount(size)) {
            throw new IllegalArgumentException("A tree of " + size + " leaves has other subtrees");
        }
        this.size = size;
        this.subtrees = new ArrayList<>(subtrees);
    }

    public long size() {
        return size;
    }

    public List<Hash> subtrees() {
        return List.copyOf(subtrees);
    }

    /** Returns the subtrees that this leaf completes, by level: itself, its pair if it is the second of one, and so on. */
    public List<Hash> add(Hash leaf) {
        List<Hash> completed = new ArrayList<>(2);
        Hash top = leaf;
        completed.add(top);
        for (long index = size++; (index & 1) == 1; index >>= 1) {
            top = Hash.ofNode(subtrees.remove(subtrees.size() - 1), top);
            completed.add(top);
        }
        subtrees.add(top);
        return completed;
    }

    public Hash root() {
        return fold(subtrees);
    }

    static Hash fold(List<Hash> subtrees) {
        if (subtrees.isEmpty()) {
            return Hash.ofEmptyTree();
        }
        Hash root = subtrees.get(subtrees.size() - 1);
        for (int i = subtrees.size() - 2; i >= 0; i--) {
            root = Hash.ofNode(subtrees.get(i), root);
        }
        return root;
    }
}
