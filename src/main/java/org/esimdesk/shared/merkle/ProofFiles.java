package org.esimdesk.shared.merkle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.esimdesk.shared.refusal.Refusal;

/** Reads the keys and checkpoints that people keep, after whatever an editor or a mail program has done to them. */
public final class ProofFiles {
    public static final int MOST_BYTES = 128 * 1024;

    private ProofFiles() {}

    public static SignedNote checkpoint(String saved) {
        List<String> lines = lines(saved);
        String text = lines.stream()
                .filter(line -> !isSignature(line))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        String signatures = lines.stream()
                .filter(ProofFiles::isSignature)
                .map(line -> line.replaceFirst("^\\S+", "—") + "\n")
                .collect(Collectors.joining());
        SignedNote note =
                SignedNote.parse(text + "\n" + signatures).orElseThrow(() -> Refusal.unreadable("not-a-checkpoint"));
        Checkpoint.in(note);
        return note;
    }

    public static VerifierKey key(String saved) {
        return VerifierKey.parse(String.join("", lines(saved))).orElseThrow(() -> Refusal.unreadable("not-a-key"));
    }

    /** All that matters in these files is ASCII, so only the width of their characters has to be known. */
    public static String decode(InputStream file) throws IOException {
        byte[] bytes = file.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw tooLarge();
        }
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xFF;
        if (first == 0xFE || first == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        return new String(
                bytes, first == 0xFF || (bytes.length > 1 && bytes[1] == 0) ? StandardCharsets.UTF_16LE : UTF_8);
    }

    /** Its dash is the one character that is not ASCII, and is often lost. */
    private static boolean isSignature(String line) {
        return line.matches("\\S{1,3} \\S+ \\S{8,}");
    }

    private static Refusal tooLarge() {
        return Refusal.unreadable("saved-too-large", MOST_BYTES >> 10);
    }

    private static List<String> lines(String saved) {
        // One that is pasted, or taken from a dossier, has not been through decode.
        if (saved.length() > MOST_BYTES) {
            throw tooLarge();
        }
        return saved.lines()
                .map(line -> line.replaceAll("[\\p{Cf}\\p{Cc}&&[^\\t]]", "")
                        .replaceAll("[\\p{Z}\\t]+", " ")
                        .strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
