package org.esimdesk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.StoreWriter;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.testing.Cast;
import org.esimdesk.testing.Member;
import org.esimdesk.testing.Portal;
import org.esimdesk.testing.Samples;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.Submission;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.Resource;

/** Plays cases from report to closure, through the commands and rules that the API uses. */
final class CaseLoad {
    private static final int CASES_PER_WRITE = 50;
    private static final String TEXT =
            "The carrier was seen again at 09:30 UTC, for about four minutes, while the ferry passed the harbour entrance.";

    private record Step(Member actor, String action, FormData input) {}

    final Cast cast;

    private final Random random = new Random(169);
    private final ActionExecutor executor;
    private final StoreWriter writer;
    private final RequestReader requestReader;
    private final MerkleLog merkleLog;
    private final Resource<?> cases;
    private final Member reporter;

    private final List<Step> steps;

    CaseLoad(Portal portal) {
        executor = portal.bean(ActionExecutor.class);
        writer = portal.bean(StoreWriter.class);
        requestReader = portal.bean(RequestReader.class);
        merkleLog = portal.bean(MerkleLog.class);
        cases = portal.beans(Resource.class).stream()
                .filter(resource -> resource.name().equals("cases"))
                .findFirst()
                .orElseThrow();
        cast = new Cast(portal);
        reporter = cast.affected;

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
        return Checkpoint.in(merkleLog.checkpoint()).size();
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

    /** One in five is played to its closure. The others stay open, which is the harder load for the home page. */
    List<String> addCases(int count) {
        List<String> ids = new ArrayList<>();
        while (ids.size() < count) {
            writer.run(() -> {
                List<String> added =
                        Stream.generate(this::open).limit(CASES_PER_WRITE).toList();
                steps.forEach(step -> added.subList(0, CASES_PER_WRITE / 5).forEach(id -> perform(step, id)));
                ids.addAll(added);
            });
            if (ids.size() % 10_000 == 0) {
                System.err.printf(Locale.ROOT, "added %,d of %,d cases%n", ids.size(), count);
            }
        }
        return ids;
    }

    /** An open case that has grown by messages, and by a request with its answer for each eight of them. */
    String caseOf(int events) {
        return writer.write(() -> {
            String id = open();
            int asked = 0;
            for (long end = events() + events; events() < end; ) {
                if (events() % 10 == 0) {
                    perform(step(cast.notifying, "request-information", "to", "EST"), id);
                    perform(step(cast.affected, "provide-information", "request", "Q" + ++asked), id);
                } else {
                    perform(step(cast.operator, "message"), id);
                }
            }
            return id;
        });
    }

    static String link(Random random) {
        return "link" + (char) ('a' + random.nextInt(20));
    }

    static String place(Random random) {
        return new Random(random.nextInt(5_000))
                .ints(7, 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private String open() {
        FormData report = entries(cast.complaint("title", "Errors on " + link(random) + " at " + place(random)));
        return writer.write(() -> {
            writer.tick();
            return executor.create(cases.createAction().orElseThrow(), reporter.actor(), report, InputFormat.PROGRAM)
                    .id();
        });
    }

    private void perform(Step step, String id) {
        writer.run(() -> {
            writer.tick();
            executor.perform(cases, step.action, step.actor.actor(), id, step.input);
        });
    }

    private Step step(Member actor, String action, Object... fields) {
        return new Step(actor, action, entries(Samples.with(Samples.fields(fields), "text", TEXT)));
    }

    private FormData entries(Map<String, Object> input) {
        try (Submission submission = requestReader.open()) {
            requestReader.readJson(Json.MAPPER.writeValueAsString(input).getBytes(UTF_8), submission);
            return submission.formData();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
