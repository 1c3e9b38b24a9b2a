package org.esimdesk.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.esimdesk.shared.merkle.Hash;

/** Lets the fuzzer reach the reader of {@code --proof}. */
public final class SavedProofs {
    private SavedProofs() {}

    public static List<Hash> read(Path file) {
        return SavedFiles.proof(file);
    }
}
