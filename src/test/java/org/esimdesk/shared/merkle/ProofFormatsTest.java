package org.esimdesk.shared.merkle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.List;
import org.esimdesk.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The texts that other programs read and that people keep. */
class ProofFormatsTest {
    private final SigningKey key = SigningKey.generate(new SecureRandom());
    private final SignedNote note = key.sign(new Checkpoint(key.verifier().name(), 7, Hash.ofEmptyTree()).text());

    @Test
    void theExampleOfTheSignedNoteSpecificationVerifies() {
        VerifierKey example = ProofFiles.key("example.com/foo+530d903a+AekyeRrm56hApGFkyQR4ZCbV54Id2LKaANYcrnKv3U2k");
        String signature =
                "\n— example.com/foo Uw2QOkn8srV1yJGh2VYRlL1Tnagv1YEq6TfXppzi2ONncAlTgK7Ztg1ERYNZXsYjOBH3mFXmRKuwHjG1Yu72IneyaQM=\n";

        assertThat(SignedNote.parse("This is an example message.\n" + signature))
                .get()
                .matches(example::signed);
        assertThat(SignedNote.parse("This is an example message!\n" + signature))
                .get()
                .matches(changed -> !example.signed(changed));
    }

    @Test
    void aCheckpointIsGoodOnlyUnderItsOwnKeyAndOrigin() {
        SigningKey reloaded = SigningKey.parse(key.secret()).orElseThrow();

        assertThat(Checkpoint.signedBy(reloaded.verifier(), note))
                .get()
                .extracting(Checkpoint::size)
                .isEqualTo(7L);
        assertThat(Checkpoint.signedBy(SigningKey.generate(new SecureRandom()).verifier(), note))
                .isEmpty();
        assertThat(Checkpoint.signedBy(key.verifier(), key.sign(new Checkpoint("other", 7, Hash.ofEmptyTree()).text())))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "US-ASCII"})
    void aCheckpointAndAKeySurviveAnEditor(String encoding) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", " \r\n\r\n")) {
            assertThat(ProofFiles.checkpoint(saved(note.toString().replace("\n", lineEnd), encoding)))
                    .isEqualTo(note);
            assertThat(ProofFiles.key(saved(key.verifier() + lineEnd, encoding)))
                    .isEqualTo(key.verifier());
        }
    }

    @Test
    void whatIsNotOneIsRefused() {
        assertThat(Refusals.code(() -> ProofFiles.checkpoint(note.text()))).isEqualTo("not-a-checkpoint");
        assertThat(Refusals.code(() -> ProofFiles.key(key.secret()))).isEqualTo("not-a-key");
        assertThat(Refusals.code(() -> saved("x".repeat(ProofFiles.MOST_BYTES + 1), "UTF-8")))
                .isEqualTo("saved-too-large");
    }

    /** Every stored hash and every dossier depends on these bytes. */
    @Test
    void theFormOfALeafNeverChanges() {
        Leaf leaf = new Leaf(
                5,
                "case",
                "s",
                2,
                "case.closed",
                "1",
                "a",
                Instant.parse("2026-03-14T09:30:00.120Z"),
                new byte[3],
                "{}".getBytes(UTF_8),
                "{\"text\":\"é\"}".getBytes(UTF_8));

        assertThat(new String(leaf.bytes(), UTF_8)).isEqualTo("""
                {"logIndex":5,
                "streamType":"case",
                "stream":"s",
                "version":2,
                "type":"case.closed",
                "typeVersion":"1",
                "account":"a",
                "recordedAt":"2026-03-14T09:30:00.120Z",
                "salt":"AAAA",
                "stamp":{},
                "data":{"text":"é"}}
                """);
    }

    private static String saved(String text, String encoding) throws IOException {
        return ProofFiles.decode(new ByteArrayInputStream(text.getBytes(encoding)));
    }
}
