package org.esimdesk.cases.pages;

import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.cases.reporting.CreateCase;
import org.esimdesk.cases.reporting.ReportDrafts;
import org.esimdesk.cases.views.CaseViews;
import org.esimdesk.cases.views.SimilarCases;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.ApiInput;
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
    private final ApiPosts posts;

    private final Store store;
    private final SimilarCases similar;

    ReportApi(
            CreateCase createCase,
            CaseViews views,
            ReportDrafts drafts,
            ApiPosts posts,
            Store store,
            SimilarCases similar) {
        this.createCase = createCase;
        this.views = views;
        this.drafts = drafts;
        this.posts = posts;

        this.store = store;
        this.similar = similar;
    }

    @PostMapping("/api/v1/cases/preview")
    @ApiInput(CreateCase.NewReport.class)
    JsonAnswer<ReportPreview> preview(@RequestAttribute Actor actor, HttpServletRequest request) {
        ActionExecutor.checkMayCreate(createCase, actor);
        return posts.compute(actor, request, input -> {
            CreateCase.NewReport report = Binder.bind(CreateCase.NewReport.class, input, InputFormat.PROGRAM);
            return ReportPreview.of(
                    report.complaint(),
                    createCase.route(report, EventMetadata.of(actor, store.now())),
                    actor.party(),
                    views,
                    similar);
        });
    }

    @GetMapping("/api/v1/drafts")
    Page<ReportDrafts.Draft> list(@RequestAttribute Actor actor) {
        return new Page<>(drafts.of(actor.party()), null);
    }

    @PostMapping("/api/v1/drafts")
    @ApiInput(value = CreateCase.NewReport.class, partial = true)
    JsonAnswer<ReportDrafts.Draft> save(@RequestAttribute Actor actor, HttpServletRequest request) {
        ActionExecutor.checkMayCreate(createCase, actor);
        return posts.change(actor, request, formData -> drafts.save(actor, formData));
    }

    @PostMapping("/api/v1/drafts/{id}/discard")
    JsonAnswer<ReportDrafts.Draft> discard(
            @RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        return posts.change(actor, request, unused -> {
            ReportDrafts.Draft draft = drafts.find(actor.party(), id).orElseThrow(Refusal::notFound);
            actor.checkMayChange();
            drafts.discard(actor.party(), id);
            return draft;
        });
    }
}
