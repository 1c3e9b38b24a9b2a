package org.esimdesk.cases.pages;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.esimdesk.cases.CaseResource;
import org.esimdesk.cases.model.Route;
import org.esimdesk.cases.reporting.CreateCase;
import org.esimdesk.cases.reporting.ReportDrafts;
import org.esimdesk.cases.views.CaseViews;
import org.esimdesk.cases.views.SimilarCases;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Administrations;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.FormOptions;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.Submission;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.resources.ActionExecutor;
import org.esimdesk.web.resources.ActionResult;
import org.esimdesk.web.resources.MetadataFields;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** The report form, with its drafts and the page that shows where it will go; and the form for a report by letter. */
@Hidden
@Controller
class ReportPages {
    private static final String SAVE = "save";
    private static final String DISCARD = "discard";

    private final CreateCase createCase;
    private final CaseResource resource;
    private final CaseViews views;
    private final ReportDrafts drafts;
    private final Forms forms;
    private final ActionExecutor executor;
    private final Store store;
    private final SimilarCases similar;

    ReportPages(
            CreateCase createCase,
            CaseResource resource,
            CaseViews views,
            ReportDrafts drafts,
            Forms forms,
            ActionExecutor executor,
            Store store,
            SimilarCases similar) {
        this.createCase = createCase;
        this.resource = resource;
        this.views = views;
        this.drafts = drafts;
        this.forms = forms;
        this.executor = executor;
        this.store = store;
        this.similar = similar;
    }

    @GetMapping("/cases/new")
    ModelAndView show(@RequestAttribute Actor actor, HttpServletRequest request) {
        Form form = own(actor);
        String draft = RequestReader.fields(request).text("draft");
        FormData saved = draft.isEmpty()
                ? new FormData()
                : FormData.fromQuery(drafts.find(actor.party(), draft)
                        .orElseThrow(Refusal::notFound)
                        .fields());
        return withButtons(forms.show(form, saved, request), request);
    }

    @PostMapping("/cases/new")
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        Form form = own(actor);
        return withButtons(
                forms.take(form, request, submission -> switch (Forms.button(request)) {
                    case SAVE ->
                        forms.once(actor, request, submission, () -> {
                            String id =
                                    drafts.save(actor, submission.formData()).id();
                            Redirects.notice(request, Phrase.of("cases.draft-saved"));
                            return "/cases/new?draft=" + id;
                        });
                    case DISCARD -> {
                        drafts.discard(actor.party(), submission.formData().text("draft"));
                        Redirects.notice(request, Phrase.of("cases.draft-discarded"));
                        yield Redirects.to("/");
                    }
                    case "edit" -> forms.again(form, submission.formData(), request);
                    case "send" -> send(actor, submission, request);
                    default -> review(actor, submission.formData(), request);
                }),
                request);
    }

    @PostMapping("/cases/similar")
    ModelAndView similar(@RequestAttribute Actor actor, HttpServletRequest request) {
        ActionExecutor.checkMayCreate(createCase, actor);
        return new ModelAndView(
                "cases/similar-preview",
                "similar",
                similar.toUnfinished(actor.party(), RequestReader.fields(request), Forms.inputFormat(request)));
    }

    @GetMapping("/cases/received")
    ModelAndView showReceived(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(received(actor), new FormData(), request);
    }

    @PostMapping("/cases/received")
    ModelAndView takeReceived(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(received(actor), request, submission -> {
            if (!MetadataFields.fromLetter(submission.formData())) {
                throw Refusal.invalid(MetadataFields.ON_BEHALF_OF, "required");
            }
            return send(actor, submission, request);
        });
    }

    private ModelAndView review(Actor actor, FormData typed, HttpServletRequest request) {
        CreateCase.NewReport report = Binder.bind(CreateCase.NewReport.class, typed, Forms.inputFormat(request));
        Route route = createCase.route(report, EventMetadata.of(actor, store.now()));
        List<Choice> carried = typed.names().stream()
                .flatMap(name -> typed.texts(name).stream().map(text -> new Choice(name, text)))
                .toList();
        return new ModelAndView(
                "cases/review",
                Map.of(
                        "preview", ReportPreview.of(report.complaint(), route, actor.party(), views, similar),
                        "facts", Fact.of(report.complaint()),
                        "carried", carried,
                        "oneTimeKey", Ids.next()));
    }

    private ModelAndView send(Actor actor, Submission submission, HttpServletRequest request) {
        return forms.once(actor, request, submission, () -> {
            ActionResult result = executor.create(createCase, actor, submission.formData(), Forms.inputFormat(request));
            Redirects.notice(request, Phrase.of("cases.opened"));
            return resource.path(result.id());
        });
    }

    private static ModelAndView withButtons(ModelAndView page, HttpServletRequest request) {
        Choice save = new Choice(SAVE, Phrase.of("cases.save-draft"));
        boolean saved = !RequestReader.fields(request).text("draft").isEmpty();
        return page.addObject(
                "buttons",
                saved ? List.of(save, new Choice(DISCARD, Phrase.of("cases.discard-draft"))) : List.of(save));
    }

    private Form own(Actor actor) {
        ActionExecutor.checkMayCreate(createCase, actor);
        return Form.of("cases.new", "/cases", CreateCase.NewReport.class)
                .offering(createCase.options(actor).previewAt("/cases/similar"));
    }

    private Form received(Actor actor) {
        FormOptions options = own(actor).options().suggestParties(MetadataFields.ON_BEHALF_OF, Administrations.all());
        return new Form(
                "cases.received",
                null,
                "/cases",
                List.of(MetadataFields.FromLetter.class, CreateCase.NewReport.class),
                options,
                0);
    }
}
