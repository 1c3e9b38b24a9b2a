package org.esimdesk.shared.merkle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;

/** Checks proofs. It trusts nothing but the checkpoints that it is given. */
public final class Proofs {
    private Proofs() {}

    public static boolean includes(Checkpoint tree, long index, Hash leaf, List<Hash> path) {
        if (index < 0 || index >= tree.size()) {
            return false;
        }
        Deque<Boolean> siblingOnLeft = new ArrayDeque<>();
        descend(index, tree.size(), (from, to) -> to - from == 1, siblingOnLeft);
        if (siblingOnLeft.size() != path.size()) {
            return false;
        }
        Hash root = leaf;
        for (Hash sibling : path) {
            root = siblingOnLeft.pop() ? Hash.ofNode(sibling, root) : Hash.ofNode(root, sibling);
        }
        return root.equals(tree.root());
    }

    /** Whether the later tree begins with all of the earlier one, unchanged. */
    public static boolean extend(Checkpoint earlier, Checkpoint later, List<Hash> proof) {
        if (earlier.size() > later.size()) {
            return false;
        }
        if (earlier.size() == 0) {
            return proof.isEmpty() && earlier.root().equals(Hash.ofEmptyTree());
        }
        Deque<Boolean> siblingOnLeft = new ArrayDeque<>();
        // Down to the largest subtree that ends where the earlier tree does. If that is all of it, the proof omits it.
        long start = descend(earlier.size() - 1, later.size(), (from, to) -> to == earlier.size(), siblingOnLeft);
        if (proof.size() != siblingOnLeft.size() + (start == 0 ? 0 : 1)) {
            return false;
        }
        Iterator<Hash> hashes = proof.iterator();
        Hash earlierRoot = start == 0 ? earlier.root() : hashes.next();
        Hash laterRoot = earlierRoot;
        for (boolean left : siblingOnLeft) {
            Hash sibling = hashes.next();
            earlierRoot = left ? Hash.ofNode(sibling, earlierRoot) : earlierRoot;
            laterRoot = left ? Hash.ofNode(sibling, laterRoot) : Hash.ofNode(laterRoot, sibling);
        }
        return earlierRoot.equals(earlier.root()) && laterRoot.equals(later.root());
    }

    /** Walks from the root towards a leaf, noting each sibling's side, and returns where the subtree reached begins. */
    private static long descend(long leaf, long size, BiPredicate<Long, Long> arrived, Deque<Boolean> siblingOnLeft) {
        long from = 0;
        long to = size;
        while (!arrived.test(from, to)) {
            long split = MerkleTree.split(from, to);
            siblingOnLeft.push(leaf >= split);
            from = leaf >= split ? split : from;
            to = leaf >= split ? to : split;
        }
        return from;
    }
}
