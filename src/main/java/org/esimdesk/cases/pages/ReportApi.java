package org.esimdesk.cases.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Function;
import org.esimdesk.cases.reporting.CreateCase;
import org.esimdesk.cases.reporting.ReportDrafts;
import org.esimdesk.cases.views.CaseViews;
import org.esimdesk.cases.views.SimilarCases;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.IdempotencyKeys;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.StoredResponse;
import org.esimdesk.web.forms.Submission;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.ApiInput;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** What the report form can do before a case exists, for programs: a preview of the routing, and drafts. */
@Controller
@ResponseBody
class ReportApi {
    private final CreateCase createCase;
    private final CaseViews views;
    private final ReportDrafts drafts;
    private final RequestReader requestReader;
    private final IdempotencyKeys idempotencyKeys;
    private final Store store;
    private final SimilarCases similar;

    ReportApi(
            CreateCase createCase,
            CaseViews views,
            ReportDrafts drafts,
            RequestReader requestReader,
            IdempotencyKeys idempotencyKeys,
            Store store,
            SimilarCases similar) {
        this.createCase = createCase;
        this.views = views;
        this.drafts = drafts;
        this.requestReader = requestReader;
        this.idempotencyKeys = idempotencyKeys;
        this.store = store;
        this.similar = similar;
    }

    @PostMapping("/api/v1/cases/preview")
    @ApiInput(CreateCase.NewReport.class)
    ReportPreview preview(@RequestAttribute Actor actor, HttpServletRequest request) {
        ActionExecutor.checkMayCreate(createCase, actor);
        try (Submission submission = requestReader.open()) {
            requestReader.read(request, submission);
            CreateCase.NewReport report =
                    Binder.bind(CreateCase.NewReport.class, submission.formData(), InputFormat.PROGRAM);
            return ReportPreview.of(
                    report.complaint(),
                    createCase.route(report, EventMetadata.of(actor, store.now())),
                    actor.party(),
                    views,
                    similar);
        }
    }

    @GetMapping("/api/v1/drafts")
    Page<ReportDrafts.Draft> list(@RequestAttribute Actor actor) {
        return new Page<>(drafts.of(actor.party()), null);
    }

    @PostMapping("/api/v1/drafts")
    @ApiInput(value = CreateCase.NewReport.class, partial = true)
    ReportDrafts.Draft save(@RequestAttribute Actor actor, HttpServletRequest request) {
        ActionExecutor.checkMayCreate(createCase, actor);
        return once(actor, request, formData -> drafts.save(actor, formData));
    }

    @PostMapping("/api/v1/drafts/{id}/discard")
    ReportDrafts.Draft discard(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        return once(actor, request, unused -> {
            ReportDrafts.Draft draft = drafts.find(actor.party(), id).orElseThrow(Refusal::notFound);
            actor.checkMayChange();
            drafts.discard(actor.party(), id);
            return draft;
        });
    }

    private ReportDrafts.Draft once(
            Actor actor, HttpServletRequest request, Function<FormData, ReportDrafts.Draft> work) {
        try (Submission submission = requestReader.open()) {
            requestReader.read(request, submission);
            StoredResponse stored = idempotencyKeys.once(
                    actor,
                    request.getHeader("Idempotency-Key"),
                    request.getRequestURI(),
                    submission,
                    () -> new StoredResponse(
                            HttpStatus.OK.value(),
                            "",
                            0,
                            Json.MAPPER.writeValueAsString(work.apply(submission.formData()))));
            return Json.MAPPER.readValue(stored.body(), ReportDrafts.Draft.class);
        }
    }
}
