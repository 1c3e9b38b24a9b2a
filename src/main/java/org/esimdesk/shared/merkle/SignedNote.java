package org.esimdesk.shared.merkle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text with its signatures, as in c2sp.org/signed-note. Reading one checks no signature. */
public record SignedNote(String text, List<Signature> signatures) {
    private static final Pattern SIGNATURE = Pattern.compile("— (\\S+) ([A-Za-z0-9+/]{8,}={0,2})");
    private static final int MOST_SIGNATURES = 100;

    /** @param base64 the key's id, then the signature itself */
    public record Signature(String keyName, String base64) {}

    public static Optional<SignedNote> parse(String note) {
        int blank = note.lastIndexOf("\n\n");
        if (blank < 0 || !note.endsWith("\n") || blank == note.length() - 2) {
            return Optional.empty();
        }
        List<Signature> signatures = new ArrayList<>();
        for (String line : note.substring(blank + 2, note.length() - 1).split("\n", MOST_SIGNATURES + 1)) {
            Matcher signature = SIGNATURE.matcher(line);
            if (!signature.matches() || signatures.size() == MOST_SIGNATURES) {
                return Optional.empty();
            }
            signatures.add(new Signature(signature.group(1), signature.group(2)));
        }
        return Optional.of(new SignedNote(note.substring(0, blank + 1), List.copyOf(signatures)));
    }

    @Override
    public String toString() {
        return signatures.stream()
                .map(signature -> "— " + signature.keyName + " " + signature.base64 + "\n")
                .collect(Collectors.joining("", text + "\n", ""));
    }
}
