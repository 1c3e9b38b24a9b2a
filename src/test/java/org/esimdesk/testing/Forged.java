package org.esimdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.Hash;
import org.esimdesk.shared.merkle.Leaf;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.merkle.SigningKey;
import org.esimdesk.shared.signedzip.DossierFormat;
import org.esimdesk.shared.signedzip.Manifest;

/** Dossiers and backups as anybody can make them, with a key of their own. */
public final class Forged {
    /** The same at every run, so that an input that was kept still verifies. */
    public static final SigningKey KEY = SigningKey.generate(new SecureRandom() {
        @Override
        public void nextBytes(byte[] bytes) {
            Arrays.fill(bytes, (byte) 7);
        }
    });

    private static final String FILE = Sha256.hex("trace");
    private static final Leaf FIRST = leaf(0, "{}");
    private static final Leaf SECOND = leaf(1, "{\"file\":{\"sha256\":\"" + FILE + "\"}}");
    private static final Hash ROOT = Hash.ofNode(FIRST.hash(), SECOND.hash());

    public static final Checkpoint CHECKPOINT = new Checkpoint(KEY.verifier().name(), 2, ROOT);

    private Forged() {}

    /** The entries of a sound dossier, before {@link #signed}. */
    public static Map<String, byte[]> dossier() {
        Map<String, byte[]> files = texts(Map.of(
                Manifest.PATH,
                DossierFormat.NAME + "\ncase c1\nevents 2\n",
                DossierFormat.CHECKPOINT,
                CHECKPOINT.text(),
                DossierFormat.proof(1),
                "{\"path\":[\"" + SECOND.hash() + "\"]}",
                DossierFormat.proof(2),
                "{\"path\":[\"" + FIRST.hash() + "\"]}",
                DossierFormat.attachment(FILE, "a.txt"),
                "trace"));
        files.put(DossierFormat.event(1), FIRST.bytes());
        files.put(DossierFormat.event(2), SECOND.bytes());
        files.put(DossierFormat.RECENT_HASHES, Hash.join(List.of(FIRST.hash(), SECOND.hash())));
        return files;
    }

    /** The entries of a backup that passes its audit, before {@link #signed}. */
    public static Map<String, byte[]> backup() {
        return texts(Map.of(
                Manifest.PATH,
                "esim-desk/backup/1\nschema 1\n",
                "signing.key",
                KEY.secret(),
                "tables/log_head.jsonl",
                columns("id number", "checkpoint text") + "[1,\""
                        + KEY.sign(CHECKPOINT.text()).toString().replace("\n", "\\n") + "\"]",
                "tables/event.jsonl",
                columns(
                                "log_index number",
                                "stream_type text",
                                "stream text",
                                "sequence_number number",
                                "event_type text",
                                "event_version text",
                                "account text",
                                "recorded_at time",
                                "salt bytes",
                                "stamp bytes",
                                "payload bytes",
                                "hashes bytes")
                        + row(FIRST, FIRST.hash())
                        + row(SECOND, SECOND.hash(), ROOT),
                "tables/stored_file.jsonl",
                columns("upload text", "sha256 text", "kept flag") + "[\"u\",\"" + FILE + "\",true]",
                "tables/file_piece.jsonl",
                columns("upload text", "content bytes") + "[\"u\",\"dHJhY2U=\"]"));
    }

    /** A ZIP in which the manifest lists every entry, and both it and the checkpoint are signed, whatever they say. */
    public static byte[] signed(Map<String, byte[]> entries) {
        Map<String, byte[]> files = new TreeMap<>(entries);
        byte[] facts = files.remove(Manifest.PATH);
        StringBuilder manifest = new StringBuilder(facts == null ? "" : new String(facts, UTF_8));
        files.computeIfPresent(DossierFormat.CHECKPOINT, (path, text) -> sign(new String(text, UTF_8)));
        files.put(Manifest.KEY, (KEY.verifier() + "\n").getBytes(UTF_8));
        files.forEach((path, content) ->
                manifest.append("file " + Sha256.hex(content) + " " + content.length + " " + path + "\n"));
        files.put(Manifest.PATH, sign(manifest.toString()));
        return SavedAs.zip(files);
    }

    /** A table's first line. Each column is its name and its type. */
    public static String columns(String... columns) {
        return Arrays.stream(columns)
                        .map(column -> "{\"name\":\"%s\",\"type\":\"%s\"}".formatted((Object[]) column.split(" ")))
                        .toList()
                + "\n";
    }

    /** In two parts: one string with the signature's dash in it would take several times a long text's memory. */
    private static byte[] sign(String text) {
        ByteArrayOutputStream note = new ByteArrayOutputStream();
        note.writeBytes(text.getBytes(UTF_8));
        note.writeBytes(
                new SignedNote("", KEY.sign(text).signatures()).toString().getBytes(UTF_8));
        return note.toByteArray();
    }

    private static Leaf leaf(long index, String data) {
        return new Leaf(
                index,
                "case",
                "c1",
                index + 1,
                "case.noted",
                "1",
                "a",
                Instant.parse(Samples.OBSERVED),
                new byte[3],
                "{}".getBytes(UTF_8),
                data.getBytes(UTF_8));
    }

    private static String row(Leaf leaf, Hash... completed) {
        Base64.Encoder base64 = Base64.getEncoder();
        return """
                [%s,"case","c1",%1$s,"case.noted","1","a","%s","AAAA","e30=","%s","%s"]
                """.formatted(
                        leaf.logIndex(),
                        leaf.recordedAt(),
                        base64.encodeToString(leaf.data()),
                        base64.encodeToString(Hash.join(List.of(completed))));
    }

    private static Map<String, byte[]> texts(Map<String, String> texts) {
        Map<String, byte[]> files = new TreeMap<>();
        texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        return files;
    }
}
