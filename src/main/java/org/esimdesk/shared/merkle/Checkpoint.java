package org.esimdesk.shared.merkle;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Refusal;

/** The head of a log at one size, as in c2sp.org/tlog-checkpoint. */
public record Checkpoint(String origin, long size, Hash root) {
    private static final Pattern TEXT = Pattern.compile("([^\\n]+)\\n(0|[1-9]\\d{0,17})\\n([A-Za-z0-9+/]{43}=)\\n");

    /** What a note says, whoever signed it. */
    public static Checkpoint in(SignedNote note) {
        Matcher lines = TEXT.matcher(note.text());
        if (!lines.lookingAt()) {
            throw Refusal.unreadable("not-a-checkpoint");
        }
        return new Checkpoint(lines.group(1), Long.parseLong(lines.group(2)), Hash.parse(lines.group(3)));
    }

    /** Empty unless this key signed it, for its own log. */
    public static Optional<Checkpoint> signedBy(VerifierKey key, SignedNote note) {
        return Optional.of(in(note)).filter(checkpoint -> checkpoint.origin.equals(key.name()) && key.signed(note));
    }

    public String text() {
        return origin + "\n" + size + "\n" + root + "\n";
    }
}
