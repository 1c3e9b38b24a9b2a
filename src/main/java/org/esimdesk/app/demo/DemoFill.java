package org.esimdesk.app.demo;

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
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.events.MovableClock;
import org.esimdesk.eventstore.jobs.JobRunner;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.accounts.Accounts;
import org.esimdesk.users.notifications.Reminders;
import org.esimdesk.web.forms.IdempotencyKeys;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.StoredResponse;
import org.esimdesk.web.forms.Submission;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.Resource;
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
    record DemoStep(
            double daysAgo,
            String account,
            String desk,
            String record,
            @Nullable String action,
            JsonNode input) {}

    private final List<Resource<?>> resources;
    private final DemoAccounts demoAccounts;
    private final Accounts accounts;
    private final ActionExecutor executor;
    private final RequestReader requestReader;
    private final IdempotencyKeys idempotencyKeys;
    private final MovableClock clock;
    private final StoreWriter writer;
    private final JobRunner workers;
    private final Reminders reminders;
    private final Map<String, String> records = new HashMap<>();

    DemoFill(
            List<Resource<?>> resources,
            DemoAccounts demoAccounts,
            Accounts accounts,
            ActionExecutor executor,
            RequestReader requestReader,
            IdempotencyKeys idempotencyKeys,
            MovableClock clock,
            StoreWriter writer,
            JobRunner workers,
            Reminders reminders) {
        this.resources = resources;
        this.demoAccounts = demoAccounts;
        this.accounts = accounts;
        this.executor = executor;
        this.requestReader = requestReader;
        this.idempotencyKeys = idempotencyKeys;
        this.clock = clock;
        this.writer = writer;
        this.workers = workers;
        this.reminders = reminders;
    }

    @Override
    public void run(ApplicationArguments unused) throws IOException {
        List<DemoStep> script = script();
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

    private void play(DemoStep step, Instant today) {
        moveTo(today, step.daysAgo);
        Actor actor = accounts.actor(step.account).orElseThrow();
        Resource<?> resource = resources.stream()
                .filter(any -> any.name().equals(step.desk))
                .findFirst()
                .orElseThrow();
        try (Submission submission = requestReader.open()) {
            requestReader.readJson(filledIn(step.input.toString()).getBytes(UTF_8), submission);
            idempotencyKeys.once(actor, null, step.record, submission, () -> {
                ActionResult result = step.action == null
                        ? executor.create(
                                resource.createAction().orElseThrow(),
                                actor,
                                submission.formData(),
                                InputFormat.PROGRAM)
                        : executor.perform(resource, step.action, actor, id(step.record), submission.formData());
                records.put(step.record, result.id());
                return StoredResponse.redirect(result.id());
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
        if (!placeholder.endsWith(".csv") && !placeholder.endsWith(".nmea")) {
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

    private static List<DemoStep> script() throws IOException {
        List<DemoStep> steps = new ArrayList<>();
        for (String part : List.of("registers", "filings", "cases", "positions", "teamwork", "reports")) {
            try (InputStream json = requireNonNull(DemoFill.class.getResourceAsStream("/demo/" + part + ".json"))) {
                steps.addAll(List.of(Json.MAPPER.readValue(json, DemoStep[].class)));
            }
        }
        steps.sort(Comparator.comparing(DemoStep::daysAgo).reversed());
        return steps;
    }
}
