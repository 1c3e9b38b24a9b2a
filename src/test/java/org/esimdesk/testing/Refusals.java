package org.esimdesk.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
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

    /** All that a user would be told. It fails if a message is missing, or has a gap that no argument fills. */
    public static String said(Refusal refusal) {
        List<Object> parts = new ArrayList<>(List.of(refusal.phrase()));
        for (FieldError error : refusal.errors()) {
            parts.add(error.phrase());
            error.choices().forEach(choice -> parts.add(choice.label()));
        }
        for (Object part : parts) {
            if (part instanceof Phrase phrase) {
                assertThat(Messages.ENGLISH.mentions(
                                phrase.key(), String.valueOf(phrase.arguments().size())))
                        .as("%s lacks an argument", phrase.key())
                        .isFalse();
            }
        }
        return Messages.ENGLISH.show(parts);
    }

    public static String code(Refusal refusal) {
        return refusal.errors().isEmpty()
                ? refusal.code()
                : refusal.errors().get(0).code();
    }
}
