package org.esimdesk.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.ProofFiles;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.signedzip.ArchiveWriter;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.shared.signedzip.Manifest;
import org.esimdesk.testing.ApiRecord;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.esimdesk.testing.Zips;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyTest {
    private static Cast cast;
    private static ApiRecord report;
    private static byte[] dossier;
    private static SigningKey key;
    private static byte[] earlier;
    private static int events;

    @TempDir
    Path folder;

    private final Map<String, byte[]> files = Zips.unpack(dossier);

    @BeforeAll
    static void downloadADossier() {
        cast = new Cast();
        earlier = cast.outsider.api().download("/log/checkpoint");
        report = cast.report();
        report.act(cast.notifying, "message", "text", "First");
        report.act(cast.notifying, "message", "text", "Second");
        report.act(cast.affected, "attach", "file", Samples.file("طيف.TXT", "-80 dBm"));
        events = report.events(cast.affected).size();
        dossier = cast.authorizing.api().download(report.path() + "/dossier");
        key = Portal.shared().bean(SigningKeys.class).signing();
    }

    @Test
    void anIntactDossierShowsIntegrityAndWithTheKeyOriginToo() throws IOException {
        Path zip = file("dossier.zip", dossier);
        Path trusted = file("key.txt", cast.outsider.api().download("/log/key"));
        Path other = file(
                "other.txt",
                SigningKey.generate(new SecureRandom()).verifier().toString().getBytes(UTF_8));

        assertThat(Run.of(new Verify(), zip).expect(0))
                .contains("intact", events + " events", key.verifier().fingerprint(), "integrity but not origin");
        assertThat(Run.of(new Verify(), zip, "--key", trusted).expect(0))
                .contains("comes from that installation")
                .doesNotContain("not origin");
        assertThat(Run.of(new Verify(), zip, "--key", other).expect(1)).contains("not by the one that you gave");
    }

    @Test
    void aChangedByteInAnyFileIsCaughtAndTheFileNamed() throws IOException {
        assertThat(files).hasSize(2 * events + 7);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            byte[] content = file.getValue();
            for (int at : new int[] {0, content.length / 2, content.length - 3, content.length - 1}) {
                content[at] ^= 1;
                assertThat(verify(files).expect(1)).as("byte %d", at).contains(file.getKey());
                content[at] ^= 1;
            }
        }
    }

    @Test
    void aFileDroppedAddedOrSwappedIsNamed() throws IOException {
        for (String path : files.keySet()) {
            Map<String, byte[]> fewer = new HashMap<>(files);
            fewer.remove(path);
            assertThat(verify(fewer).expect(1)).contains(path + " is missing");
        }
        files.put("extra.txt", new byte[0]);
        swap(DossierFormat.event(2), DossierFormat.event(3));

        assertThat(verify(files).expect(1))
                .contains(
                        "extra.txt has been added",
                        "events/000002.json has been changed",
                        "events/000003.json has been changed");
    }

    @Test
    void evenUnderANewManifestEventsCannotBeReordered() throws IOException {
        swap(DossierFormat.event(2), DossierFormat.event(3));
        swap(DossierFormat.proof(2), DossierFormat.proof(3));

        assertThat(verifySignedAgain(events).expect(1)).contains("events/000002.json is not event 2");
    }

    @Test
    void evenUnderANewManifestNoEventCanBeDroppedFromTheMiddle() throws IOException {
        files.put(DossierFormat.event(events - 1), files.remove(DossierFormat.event(events)));
        files.put(DossierFormat.proof(events - 1), files.remove(DossierFormat.proof(events)));

        assertThat(verifySignedAgain(events - 1).expect(1)).contains("is not event " + (events - 1));
    }

    @Test
    void evenUnderANewManifestAnotherCasesEventsCannotPassForThisOnes() throws IOException {
        files.clear();
        files.putAll(Zips.unpack(cast.affected.api().download(cast.report().path() + "/dossier")));
        long count = files.keySet().stream()
                .filter(path -> path.startsWith("events/"))
                .count();

        assertThat(verifySignedAgain((int) count).expect(1)).contains("events/000001.json is not event 1");
    }

    @Test
    void evenUnderANewManifestNoEventOrAttachmentCanBeChangedOrAdded() throws IOException {
        assertThat(verifySignedAgain(events).expect(0)).contains("intact");
        files.put(DossierFormat.event(events + 1), files.get(DossierFormat.event(events)));
        files.compute(
                DossierFormat.event(events - 1),
                (path, leaf) ->
                        new String(leaf, UTF_8).replace("Second", "Forged").getBytes(UTF_8));
        files.replaceAll((path, content) -> path.startsWith(DossierFormat.ATTACHMENTS) ? new byte[1] : content);

        assertThat(verifySignedAgain(events + 1).expect(1))
                .contains(
                        "is not event " + (events + 1),
                        DossierFormat.event(events - 1) + ") is not in the signed log",
                        "is not a file that the events name");
    }

    @Test
    void itPassesWhenPackedAgainInAnotherOrderInsideAFolder() throws IOException {
        Map<String, byte[]> repacked = new TreeMap<>(Comparator.reverseOrder());
        files.forEach((path, content) -> repacked.put("case/" + path, content));
        repacked.put("case/events/", new byte[0]);

        assertThat(verify(repacked).expect(0)).contains("intact");
    }

    @Test
    void aDamagedZipOrAnotherKindOfFileIsRefused() throws IOException {
        assertThat(Run.of(new Verify(), file("cut.zip", Arrays.copyOf(dossier, dossier.length / 2)))
                        .expect(2))
                .contains("is damaged");
        assertThat(Run.of(new Verify(), folder.resolve("absent.zip")).expect(2)).contains("does not exist");
        assertThat(verify(Map.of("letter.txt", new byte[1])).expect(2)).contains("is not a dossier");
    }

    @Test
    void aZipThatWouldUnpackToTooMuchIsRefusedUnread() throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(dossier.clone()).order(ByteOrder.LITTLE_ENDIAN);
        // Each entry of the central directory now claims almost 4 GB.
        for (int at = zip.getInt(zip.limit() - 6);
                zip.getInt(at) == 0x02014b50;
                at += 46 + zip.getShort(at + 28) + zip.getShort(at + 30)) {
            zip.putInt(at + 24, 0xFFFFFFF0);
        }

        assertThat(Run.of(new Verify(), file("bomb.zip", zip.array())).expect(2))
                .contains("is too large", "64 GB");
    }

    @Test
    void anEventThatUnpacksToFarMoreThanWasSignedIsNotHeldInMemory() throws IOException {
        files.put(DossierFormat.event(1), new byte[20 << 20]);

        assertThat(verify(files).expect(1)).contains("events/000001.json has been changed");
    }

    @Test
    void aKeptCheckpointMustTellTheSameHistory() throws IOException {
        Path zip = file("dossier.zip", dossier);
        Checkpoint kept = Checkpoint.in(ProofFiles.checkpoint(new String(earlier, UTF_8)));
        SignedNote forked = key.sign(new Checkpoint(kept.origin(), kept.size(), Hash.ofEmptyTree()).text());

        assertThat(Run.of(new Verify(), zip, "--checkpoint", file("kept.txt", earlier))
                        .expect(0))
                .contains("same history");
        assertThat(Run.of(
                                new Verify(),
                                zip,
                                "--checkpoint",
                                file("forked.txt", forked.toString().getBytes(UTF_8)))
                        .expect(1))
                .contains("rewritten");
    }

    @Test
    void aLaterCheckpointNeedsTheProofThatTheRefusalNames() throws IOException {
        cast.report();
        Path zip = file("dossier.zip", dossier);
        Path later = file("later.txt", cast.outsider.api().download("/log/checkpoint"));
        String address =
                Run.of(new Verify(), zip, "--checkpoint", later).expect(2).replaceAll("(?s).*(/log/proof\\S+).*", "$1");
        Path proof = file("proof.json", cast.outsider.api().download(address));
        Path wrong = file("wrong.json", cast.outsider.api().download("/log/proof?from=1"));

        assertThat(Run.of(new Verify(), zip, "--checkpoint", later, "--proof", proof)
                        .expect(0))
                .contains("same history");
        assertThat(Run.of(new Verify(), zip, "--checkpoint", later, "--proof", wrong)
                        .expect(1))
                .contains("does not show");
    }

    private void swap(String one, String other) {
        files.put(one, files.put(other, files.get(one)));
    }

    /** What the host can do, since it holds the key. */
    private Run verifySignedAgain(int count) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        ArchiveWriter archive = new ArchiveWriter(zip, key, DossierFormat.NAME);
        archive.fact(DossierFormat.CASE, report.id());
        archive.fact(DossierFormat.EVENTS, count);
        for (String path : files.keySet()) {
            if (!Set.of(Manifest.PATH, Manifest.KEY).contains(path)) {
                archive.add(path, files.get(path));
            }
        }
        archive.finish();
        return Run.of(new Verify(), file("signed-again.zip", zip.toByteArray()));
    }

    private Run verify(Map<String, byte[]> content) throws IOException {
        return Run.of(new Verify(), Zips.pack(content, Files.createTempFile(folder, "changed", ".zip")));
    }

    private Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }
}
