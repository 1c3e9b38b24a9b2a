package org.esimdesk.shared.merkle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MerkleTreeTest {
    /** The Certificate Transparency project's test leaves, and its published root for each number of them. */
    private static final List<String> LEAVES =
            List.of("", "00", "10", "2021", "3031", "40414243", "5051525354555657", "606162636465666768696a6b6c6d6e6f");

    private static final List<String> ROOTS = List.of(
            "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
            "6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d",
            "fac54203e7cc696cf0dfcb42c92a1d9dbaf70ad9e621f4bd8d98662f00e3c125",
            "aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77",
            "d37ee418976dd95753c1c73862b9398fa2a2cf9b4ff0fdfe8b30cd95209614b7",
            "4e3bbb1f7b478dcfe71fb631631519a3bca12c9aefca1612bfce4c13a86264d4",
            "76e67dadbcdf1e10e1b74ddc608abd2f98dfb16fbce75277b5232a127f2087ef",
            "ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c",
            "5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328");

    private final Frontier frontier = new Frontier();
    private final List<List<Hash>> stored = new ArrayList<>();
    private final AtomicInteger reads = new AtomicInteger();
    private final MerkleTree tree = new MerkleTree((leaf, level) -> {
        reads.incrementAndGet();
        return stored.get((int) leaf).get(level);
    });

    @Test
    void rootsAndProofsAreThePublishedOnes() {
        LEAVES.forEach(leaf -> add(HexFormat.of().parseHex(leaf)));

        assertThat(hex(IntStream.rangeClosed(0, 8).mapToObj(tree::root).toList()))
                .isEqualTo(ROOTS);
        assertThat(hex(tree.inclusion(0, 8)))
                .containsExactly(
                        "96a296d224f285c67bee93c30f8a309157f0daa35dc5b87e410b78630a09cfc7",
                        "5f083f0a1a33ca076a95279832580db3e0ef4584bdff1f54c8a360f50de3031e",
                        "6b47aaf29ee3c2af9af889bc1fb9254dabd31177f16232dd6aab035ca39bf6e4");
        assertThat(hex(tree.consistency(6, 8)))
                .containsExactly(
                        "0ebc5d3437fbe2db158b9f126a1d118e308181031d0a949f8dededebc558ef6a",
                        "ca854ea128ed050b41b35ffc1b87b8eb2bde461e9e3b5596ece6b9d5975a0ae0",
                        ROOTS.get(4));
    }

    @Test
    void everyRootAndProofAtEverySizeIsThatOfTheRecursiveDefinition() {
        NaiveTree naive = new NaiveTree(
                IntStream.range(0, 300).mapToObj(MerkleTreeTest::leaf).toList());
        for (int size = 1; size <= 300; size++) {
            add(leaf(size - 1));
            Checkpoint head = new Checkpoint("log", size, naive.root(0, size));
            assertThat(List.of(
                            frontier.root(),
                            tree.root(size),
                            tree.frontier(size).root()))
                    .containsOnly(head.root());
            for (int index = 0; index < size; index++) {
                List<Hash> path = naive.path(index, 0, size);
                List<Hash> proof = naive.consistency(index + 1, 0, size);
                boolean agree = tree.inclusion(index, size).equals(path)
                        && tree.consistency(index + 1, size).equals(proof)
                        && Proofs.includes(head, index, Hash.ofLeaf(leaf(index)), path)
                        && Proofs.extend(new Checkpoint("log", index + 1, naive.root(0, index + 1)), head, proof);
                assertThat(agree).as("leaf %d of %d", index, size).isTrue();
            }
        }
    }

    @Test
    void aProofWithAHashChangedDroppedOrAddedFailsAndSoDoesOneForAnotherLeaf() {
        IntStream.range(0, 21).forEach(index -> add(leaf(index)));
        Checkpoint head = at(21);
        for (int i = 0; i < 21; i++) {
            int index = i;
            Hash leaf = Hash.ofLeaf(leaf(index));
            List<Hash> path = tree.inclusion(index, 21);
            List<Hash> proof = tree.consistency(index, 21);

            assertThat(spoilt(path)).noneMatch(wrong -> Proofs.includes(head, index, leaf, wrong));
            assertThat(spoilt(proof)).noneMatch(wrong -> Proofs.extend(at(index), head, wrong));
            assertThat(Proofs.includes(head, index + 1, leaf, path)).isFalse();
            assertThat(Proofs.includes(head, index, Hash.ofLeaf(leaf(99)), path))
                    .isFalse();
            assertThat(Proofs.extend(new Checkpoint("log", index, Hash.ofLeaf(leaf(99))), head, proof))
                    .isFalse();
            assertThat(Proofs.extend(head, at(index), proof)).isFalse();
        }
    }

    @Test
    void aProofReadsAtMostTwoHashesForEachLevel() {
        int size = (1 << 14) - 1;
        IntStream.range(0, size).forEach(index -> add(leaf(index)));
        for (int index = 0; index < size; index += 127) {
            reads.set(0);
            tree.inclusion(index, size);
            assertThat(reads.getAndSet(0)).isBetween(1, 28);
            tree.consistency(index + 1, size);
            assertThat(reads.get()).isLessThanOrEqualTo(28);
        }
    }

    private static List<List<Hash>> spoilt(List<Hash> proof) {
        Hash other = Hash.ofLeaf(leaf(99));
        List<List<Hash>> all = new ArrayList<>(
                List.of(Stream.concat(proof.stream(), Stream.of(other)).toList()));
        for (int place = 0; place < proof.size(); place++) {
            List<Hash> changed = new ArrayList<>(proof);
            changed.set(place, other);
            all.addAll(List.of(changed, proof.subList(0, place)));
        }
        return all;
    }

    private Checkpoint at(int size) {
        return new Checkpoint("log", size, tree.root(size));
    }

    private void add(byte[] leaf) {
        stored.add(frontier.add(Hash.ofLeaf(leaf)));
    }

    private static byte[] leaf(int index) {
        return ("leaf " + index).getBytes(UTF_8);
    }

    private static List<String> hex(List<Hash> hashes) {
        return hashes.stream()
                .map(hash -> HexFormat.of().formatHex(Hash.join(List.of(hash))))
                .toList();
    }
}
