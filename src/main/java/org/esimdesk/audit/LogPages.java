package org.esimdesk.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.esimdesk.desks.Takes;
import org.esimdesk.fields.Between;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Prose;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Submission;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Downloads;
import org.esimdesk.portal.Section;
import org.esimdesk.proofs.Checkpoint;
import org.esimdesk.proofs.ConsistencyProof;
import org.esimdesk.proofs.Saved;
import org.esimdesk.proofs.SignedNote;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Json;
import org.esimdesk.store.Keys;
import org.esimdesk.store.Ledger;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The public key, checkpoints and consistency proofs, for any account. */
@Controller
@Order(75)
class LogPages implements Section {
    private static final String TEXT = "text/plain;charset=UTF-8";

    record Range(
            @Between(max = 1e15) double from,
            @Between(max = 1e15) @Nullable Double to) {}

    record Kept(@Prose String checkpoint) {}

    private final Ledger ledger;
    private final Keys keys;
    private final LogProofs proofs;
    private final Downloads downloads;
    private final Intake intake;

    LogPages(Ledger ledger, Keys keys, LogProofs proofs, Downloads downloads, Intake intake) {
        this.ledger = ledger;
        this.keys = keys;
        this.proofs = proofs;
        this.downloads = downloads;
        this.intake = intake;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public String name() {
        return "log";
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return true;
    }

    @GetMapping("/log")
    ModelAndView page() {
        return new ModelAndView(
                "audit/log",
                Map.of(
                        "fingerprint",
                        keys.verifier().fingerprint(),
                        "size",
                        Checkpoint.in(ledger.checkpoint()).size()));
    }

    /** It changes nothing, so an auditor can use it, and the file is not stored. */
    @PostMapping("/log")
    ModelAndView checkFromPage(HttpServletRequest request) throws IOException, ServletException {
        String pasted = Intake.fields(request).text("checkpoint");
        ModelAndView page = page().addObject("pasted", pasted);
        try {
            return page.addObject(
                    "comparison",
                    proofs.compare(Saved.checkpoint(upload(request).orElse(pasted))));
        } catch (Refusal refusal) {
            page.setStatus(HttpStatus.valueOf(refusal.kind().status()));
            return page.addObject(
                    "fault",
                    refusal.errors().isEmpty()
                            ? refusal.phrase()
                            : refusal.errors().get(0).phrase());
        }
    }

    @PostMapping("/api/v1/log/check")
    @Takes(Kept.class)
    @ResponseBody
    LogProofs.Comparison check(HttpServletRequest request) throws IOException {
        try (Submission submission = intake.open()) {
            String body = Saved.decode(request.getInputStream());
            if (!body.stripLeading().startsWith("{")) {
                return proofs.compare(Saved.checkpoint(body));
            }
            intake.readJson(body.getBytes(UTF_8), submission);
            return proofs.compare(Saved.checkpoint(Binder.bind(Kept.class, submission.entries(), Dialect.PROGRAM)
                    .checkpoint()));
        }
    }

    @GetMapping({"/log/key", "/api/v1/log/key"})
    @ResponseBody
    void key(HttpServletRequest request, HttpServletResponse response) throws IOException {
        downloads.start("key.txt", TEXT, request, response).write((keys.verifier() + "\n").getBytes(UTF_8));
    }

    @GetMapping({"/log/checkpoint", "/api/v1/log/checkpoint"})
    @ResponseBody
    void checkpoint(HttpServletRequest request, HttpServletResponse response) throws IOException {
        SignedNote checkpoint = ledger.checkpoint();
        downloads
                .start("checkpoint-" + Checkpoint.in(checkpoint).size() + ".txt", TEXT, request, response)
                .write(checkpoint.toString().getBytes(UTF_8));
    }

    @GetMapping({"/log/proof", "/api/v1/log/proof"})
    @Takes(Range.class)
    @ResponseBody
    void proof(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Range range = Binder.bind(Range.class, Intake.fields(request), Dialect.PROGRAM);
        ConsistencyProof proof = proofs.consistency(
                (long) range.from(), range.to() == null ? null : range.to().longValue());
        downloads
                .start(
                        "proof-" + proof.from() + "-" + proof.to() + ".json",
                        MediaType.APPLICATION_JSON_VALUE,
                        request,
                        response)
                .write(Json.MAPPER.writeValueAsBytes(proof));
    }

    private static Optional<String> upload(HttpServletRequest request) throws IOException, ServletException {
        boolean multipart =
                requireNonNullElse(request.getContentType(), "").startsWith(MediaType.MULTIPART_FORM_DATA_VALUE);
        Part file = multipart ? request.getPart("file") : null;
        if (file == null || file.getSize() == 0) {
            return Optional.empty();
        }
        try (InputStream content = file.getInputStream()) {
            return Optional.of(Saved.decode(content));
        }
    }
}
