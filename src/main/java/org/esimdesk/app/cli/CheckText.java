package org.esimdesk.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.engineering.annexes.Comparison;
import org.esimdesk.engineering.annexes.Quantity;
import org.esimdesk.engineering.annexes.StationCheck;
import org.esimdesk.engineering.annexes.Verdict;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.refusal.Phrase;

/** A station's checks for a person at a terminal. */
final class CheckText {
    private static final Messages MESSAGES = Messages.ENGLISH;

    private final List<String> lines = new ArrayList<>();

    private CheckText() {}

    static List<String> lines(Path file, StationCheck check) {
        CheckText text = new CheckText();
        text.add(0, check.passes() ? "check.passes" : "check.fails", file);
        for (int i = 0; i < check.emissions().size(); i++) {
            text.emission(i + 1, check.emissions().get(i));
        }
        check.caveats().forEach(caveat -> text.add(1, "check.note", caveat));
        return text.lines;
    }

    private void emission(int number, StationCheck.EmissionCheck emission) {
        add(1, "checks.emission", number, emission.designator(), emission.band());
        for (Verdict verdict : Verdict.of(emission)) {
            add(2, "check.verdict", verdict.subject(), verdict.result());
            verdict.comparisons().forEach(this::comparison);
            verdict.altitudes()
                    .forEach(at -> add(
                            3,
                            "check.altitude",
                            at.altitudeKm(),
                            at.operation(),
                            at.maxPowerDbw(),
                            at.pfd().margin(),
                            requireNonNull(at.pfd().worstAngleDeg()),
                            at.pfd().provision()));
            verdict.advice().forEach(advice -> add(3, advice));
        }
    }

    private void comparison(Comparison it) {
        Quantity quantity = it.quantity();
        String line = MESSAGES.say(Phrase.of(
                "check.comparison",
                it.provision(),
                quantity,
                it.value(),
                quantity.unit(),
                it.limit(),
                it.margin(),
                quantity.marginUnit()));
        lines.add("      " + line.replace(" ,", ",").strip()
                + it.where().map(where -> ", " + MESSAGES.say(where)).orElse(""));
    }

    private void add(int depth, String key, Object... arguments) {
        add(depth, Phrase.of(key, arguments));
    }

    private void add(int depth, Phrase phrase) {
        lines.add("  ".repeat(depth) + MESSAGES.say(phrase));
    }
}
