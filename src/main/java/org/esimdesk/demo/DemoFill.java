package org.esimdesk.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.esimdesk.accounts.Accounts;
import org.esimdesk.desks.Acts;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Dialect;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Receipt;
import org.esimdesk.forms.Receipts;
import org.esimdesk.forms.Submission;
import org.esimdesk.jobs.Workers;
import org.esimdesk.notices.Reminders;
import org.esimdesk.parties.Actor;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Json;
import org.esimdesk.store.MovableClock;
import org.esimdesk.store.Writer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Fills an empty demo store, once, by playing a script through the same commands and rules that users meet. */
@Component
@ConditionalOnProperty("esim.demo")
class DemoFill implements ApplicationRunner {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}");

    /**
     * One line of the script. In its input, {@code ${name}} is the id of an earlier step's record, and
     * {@code ${day-3}} is the date three days before the step, and {@code ${name.csv}} a file in Base64.
     *
     * @param action absent to make a new record, which {@code record} then names
     */
    record Step(
            double daysAgo,
            String account,
            String desk,
            String record,
            @Nullable String action,
            JsonNode input) {}

    private final List<Desk<?>> desks;
    private final DemoAccounts demoAccounts;
    private final Accounts accounts;
    private final Acts acts;
    private final Intake intake;
    private final Receipts receipts;
    private final MovableClock clock;
    private final Writer writer;
    private final Workers workers;
    private final Reminders reminders;
    private final Map<String, String> records = new HashMap<>();

    DemoFill(
            List<Desk<?>> desks,
            DemoAccounts demoAccounts,
            Accounts accounts,
            Acts acts,
            Intake intake,
            Receipts receipts,
            MovableClock clock,
            Writer writer,
            Workers workers,
            Reminders reminders) {
        this.desks = desks;
        this.demoAccounts = demoAccounts;
        this.accounts = accounts;
        this.acts = acts;
        this.intake = intake;
        this.receipts = receipts;
        this.clock = clock;
        this.writer = writer;
        this.workers = workers;
        this.reminders = reminders;
    }

    @Override
    public void run(ApplicationArguments unused) throws IOException {
        List<Step> script = script();
        Instant today = clock.instant();
        // One transaction: a start that is interrupted leaves an empty store, not half a demo.
        writer.run(() -> {
            if (accounts.none()) {
                try {
                    moveTo(today, script.get(0).daysAgo + 1);
                    demoAccounts.create(writer.now());
                    script.forEach(step -> play(step, today));
                } finally {
                    clock.reset();
                }
            }
        });
        workers.drain();
        reminders.sendDue();
    }

    private void play(Step step, Instant today) {
        moveTo(today, step.daysAgo);
        Actor actor = accounts.actor(step.account).orElseThrow();
        Desk<?> desk = desks.stream()
                .filter(any -> any.name().equals(step.desk))
                .findFirst()
                .orElseThrow();
        try (Submission submission = intake.open()) {
            intake.readJson(filledIn(step.input.toString()).getBytes(UTF_8), submission);
            receipts.once(actor, null, step.record, submission, () -> {
                Outcome outcome = step.action == null
                        ? acts.create(desk.creation().orElseThrow(), actor, submission.entries(), Dialect.PROGRAM)
                        : acts.perform(desk, step.action, actor, id(step.record), submission.entries());
                records.put(step.record, outcome.id());
                return Receipt.redirect(outcome.id());
            });
        } catch (Refusal | IOException e) {
            throw new IllegalStateException("The demo's script failed at " + step + ": " + e.getMessage());
        }
    }

    private void moveTo(Instant today, double daysAgo) {
        clock.moveTo(today.minusSeconds(Math.round(daysAgo * Duration.ofDays(1).toSeconds())));
        writer.tick();
    }

    private String filledIn(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(found -> value(found.group(1)));
    }

    private String value(String placeholder) {
        if (placeholder.matches("day[+-]\\d+")) {
            return LocalDate.now(clock)
                    .plusDays(Long.parseLong(placeholder.substring("day".length())))
                    .toString();
        }
        if (!placeholder.endsWith(".csv")) {
            return id(placeholder);
        }
        try (InputStream file = requireNonNull(DemoFill.class.getResourceAsStream("/demo/" + placeholder))) {
            return Base64.getEncoder()
                    .encodeToString(
                            filledIn(new String(file.readAllBytes(), UTF_8)).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String id(String name) {
        return requireNonNull(records.get(name), name);
    }

    private static List<Step> script() throws IOException {
        List<Step> steps = new ArrayList<>();
        for (String part : List.of("registers", "filings", "cases", "positions", "teamwork", "reports")) {
            try (InputStream json = requireNonNull(DemoFill.class.getResourceAsStream("/demo/" + part + ".json"))) {
                steps.addAll(List.of(Json.MAPPER.readValue(json, Step[].class)));
            }
        }
        steps.sort(Comparator.comparing(Step::daysAgo).reversed());
        return steps;
    }
}
