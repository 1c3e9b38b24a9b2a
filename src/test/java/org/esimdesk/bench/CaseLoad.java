package org.esimdesk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.esimdesk.desks.Acts;
import org.esimdesk.desks.Desk;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Submission;
import org.esimdesk.proofs.Checkpoint;
import org.esimdesk.store.Json;
import org.esimdesk.store.Ledger;
import org.esimdesk.store.Writer;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;

/** Plays cases from report to closure, through the commands and rules that the API uses. */
final class CaseLoad {
    private static final int CASES_PER_WRITE = 50;
    private static final String TEXT =
            "The carrier was seen again at 09:30 UTC, for about four minutes, while the ferry passed the harbour entrance.";

    private record Step(Member actor, String action, Entries input) {}

    private final Acts acts;
    private final Writer writer;
    private final Intake intake;
    private final Ledger ledger;
    private final Desk<?> cases;
    private final Member reporter;
    private final Entries report;
    private final List<Step> steps;

    CaseLoad(Portal portal) {
        acts = portal.bean(Acts.class);
        writer = portal.bean(Writer.class);
        intake = portal.bean(Intake.class);
        ledger = portal.bean(Ledger.class);
        cases = portal.beans(Desk.class).stream()
                .filter(desk -> desk.name().equals("cases"))
                .findFirst()
                .orElseThrow();
        Cast cast = new Cast(portal);
        reporter = cast.affected;
        report = entries(cast.complaint());
        steps = List.of(
                step(cast.authorizing, "acknowledge"),
                step(cast.notifying, "acknowledge"),
                step(cast.notifying, "request-information", "to", "EST"),
                step(cast.affected, "provide-information", "request", "Q1"),
                step(cast.operator, "message"),
                step(cast.notifying, "take-measure", "kind", "reduce-power"),
                step(cast.notifying, "complete-measure", "measure", "M1"),
                step(cast.affected, "close", "outcome", "eliminated"));
    }

    long events() {
        return Checkpoint.in(ledger.checkpoint()).size();
    }

    /** The cases take turns, so that their events interleave. Outside a write, each command is synced to disk by itself. */
    void play(int count) {
        List<String> ids = Stream.generate(this::open).limit(count).toList();
        steps.forEach(step -> ids.forEach(id -> perform(step, id)));
    }

    int commandsPerCase() {
        return 1 + steps.size();
    }

    void fillTo(long events) {
        for (int write = 1; events() < events; write++) {
            writer.run(() -> play(CASES_PER_WRITE));
            if (write % 50 == 0) {
                System.err.printf(Locale.ROOT, "filled %,d of %,d events%n", events(), events);
            }
        }
    }

    private String open() {
        return writer.write(() -> {
            writer.tick();
            return acts.create(cases.creation().orElseThrow(), reporter.actor(), report, Dialect.PROGRAM)
                    .id();
        });
    }

    private void perform(Step step, String id) {
        writer.run(() -> {
            writer.tick();
            acts.perform(cases, step.action, step.actor.actor(), id, step.input);
        });
    }

    private Step step(Member actor, String action, Object... fields) {
        return new Step(actor, action, entries(Samples.with(Samples.fields(fields), "text", TEXT)));
    }

    private Entries entries(Map<String, Object> input) {
        try (Submission submission = intake.open()) {
            intake.readJson(Json.MAPPER.writeValueAsString(input).getBytes(UTF_8), submission);
            return submission.entries();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
