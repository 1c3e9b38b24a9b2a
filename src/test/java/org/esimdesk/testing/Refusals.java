package org.esimdesk.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Refusal;
import org.junit.jupiter.api.function.Executable;

/** Catches the refusal that a test expects. */
public final class Refusals {
    private Refusals() {}

    public static Refusal of(Executable attempt) {
        return assertThrows(Refusal.class, attempt);
    }

    public static String code(Executable attempt) {
        return code(of(attempt));
    }

    /** The values offered by "which did you mean?". */
    public static List<String> choices(Executable attempt) {
        return of(attempt).errors().get(0).choices().stream().map(Choice::value).toList();
    }

    static String code(Refusal refusal) {
        return refusal.errors().isEmpty()
                ? refusal.code()
                : refusal.errors().get(0).code();
    }
}
