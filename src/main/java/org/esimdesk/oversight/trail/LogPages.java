package org.esimdesk.oversight.trail;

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
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.log.MerkleLog;
import org.esimdesk.eventstore.log.SigningKeys;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.merkle.Checkpoint;
import org.esimdesk.shared.merkle.ConsistencyProof;
import org.esimdesk.shared.merkle.ProofFiles;
import org.esimdesk.shared.merkle.SignedNote;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.Submission;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.resources.ApiInput;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The public key, checkpoints and consistency proofs, for any account. */
@Controller
@Order(75)
class LogPages implements MenuSection {
    private static final String TEXT = "text/plain;charset=UTF-8";

    record Range(
            @Between(max = 1e15) double from,
            @Between(max = 1e15) @Nullable Double to) {}

    record Kept(@Prose String checkpoint) {}

    private final MerkleLog merkleLog;
    private final SigningKeys keys;
    private final LogProofs proofs;
    private final Downloads downloads;
    private final RequestReader requestReader;
    private final ApiPosts posts;

    LogPages(
            MerkleLog merkleLog,
            SigningKeys keys,
            LogProofs proofs,
            Downloads downloads,
            RequestReader requestReader,
            ApiPosts posts) {
        this.merkleLog = merkleLog;
        this.keys = keys;
        this.proofs = proofs;
        this.downloads = downloads;
        this.requestReader = requestReader;
        this.posts = posts;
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
                "oversight/log",
                Map.of(
                        "fingerprint",
                        keys.verifier().fingerprint(),
                        "size",
                        Checkpoint.in(merkleLog.checkpoint()).size()));
    }

    /** It changes nothing, so an auditor can use it, and the file is not stored. */
    @PostMapping("/log")
    ModelAndView checkFromPage(HttpServletRequest request) throws IOException, ServletException {
        String pasted = RequestReader.fields(request).text("checkpoint");
        ModelAndView page = page().addObject("pasted", pasted);
        try {
            return page.addObject(
                    "comparison",
                    proofs.compare(ProofFiles.checkpoint(upload(request).orElse(pasted))));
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
    @ApiInput(Kept.class)
    @ResponseBody
    JsonAnswer<LogProofs.CheckpointComparison> check(@RequestAttribute Actor actor, HttpServletRequest request)
            throws IOException {
        String kept = checkpointIn(ProofFiles.decode(request.getInputStream()));
        return posts.compute(actor, request, kept, () -> proofs.compare(ProofFiles.checkpoint(kept)));
    }

    /** The body is the checkpoint's file as it is, or JSON that holds it. */
    private String checkpointIn(String body) throws IOException {
        if (!body.stripLeading().startsWith("{")) {
            return body;
        }
        try (Submission submission = requestReader.open()) {
            requestReader.readJson(body.getBytes(UTF_8), submission);
            return Binder.bind(Kept.class, submission.formData(), InputFormat.PROGRAM)
                    .checkpoint();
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
        SignedNote checkpoint = merkleLog.checkpoint();
        downloads
                .start("checkpoint-" + Checkpoint.in(checkpoint).size() + ".txt", TEXT, request, response)
                .write(checkpoint.toString().getBytes(UTF_8));
    }

    @GetMapping({"/log/proof", "/api/v1/log/proof"})
    @ApiInput(Range.class)
    @ResponseBody
    void proof(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Range range = Binder.bind(Range.class, RequestReader.fields(request), InputFormat.PROGRAM);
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
            return Optional.of(ProofFiles.decode(content));
        }
    }
}
