package org.esimdesk.cases;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Function;
import org.esimdesk.desks.Acts;
import org.esimdesk.desks.Takes;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Receipt;
import org.esimdesk.forms.Receipts;
import org.esimdesk.forms.Submission;
import org.esimdesk.parties.Actor;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Json;
import org.esimdesk.store.Page;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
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
    private final Reporting reporting;
    private final CaseViews views;
    private final Drafts drafts;
    private final Intake intake;
    private final Receipts receipts;
    private final Store store;
    private final SimilarCases similar;

    ReportApi(
            Reporting reporting,
            CaseViews views,
            Drafts drafts,
            Intake intake,
            Receipts receipts,
            Store store,
            SimilarCases similar) {
        this.reporting = reporting;
        this.views = views;
        this.drafts = drafts;
        this.intake = intake;
        this.receipts = receipts;
        this.store = store;
        this.similar = similar;
    }

    @PostMapping("/api/v1/cases/preview")
    @Takes(Reporting.Report.class)
    ReportPreview preview(@RequestAttribute Actor actor, HttpServletRequest request) {
        Acts.checkMayCreate(reporting, actor);
        try (Submission submission = intake.open()) {
            intake.read(request, submission);
            Reporting.Report report = Binder.bind(Reporting.Report.class, submission.entries(), Dialect.PROGRAM);
            return ReportPreview.of(
                    report.complaint(),
                    reporting.route(report, Stamp.of(actor, store.now())),
                    actor.party(),
                    views,
                    similar);
        }
    }

    @GetMapping("/api/v1/drafts")
    Page<Drafts.Draft> list(@RequestAttribute Actor actor) {
        return new Page<>(drafts.of(actor.party()), null);
    }

    @PostMapping("/api/v1/drafts")
    @Takes(value = Reporting.Report.class, partial = true)
    Drafts.Draft save(@RequestAttribute Actor actor, HttpServletRequest request) {
        Acts.checkMayCreate(reporting, actor);
        return once(actor, request, entries -> drafts.save(actor, entries));
    }

    @PostMapping("/api/v1/drafts/{id}/discard")
    Drafts.Draft discard(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        return once(actor, request, unused -> {
            Drafts.Draft draft = drafts.find(actor.party(), id).orElseThrow(Refusal::notFound);
            actor.checkMayChange();
            drafts.discard(actor.party(), id);
            return draft;
        });
    }

    private Drafts.Draft once(Actor actor, HttpServletRequest request, Function<Entries, Drafts.Draft> work) {
        try (Submission submission = intake.open()) {
            intake.read(request, submission);
            Receipt receipt = receipts.once(
                    actor,
                    request.getHeader("Idempotency-Key"),
                    request.getRequestURI(),
                    submission,
                    () -> new Receipt(
                            HttpStatus.OK.value(),
                            "",
                            0,
                            Json.MAPPER.writeValueAsString(work.apply(submission.entries()))));
            return Json.MAPPER.readValue(receipt.body(), Drafts.Draft.class);
        }
    }
}
