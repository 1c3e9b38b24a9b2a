package org.esimdesk.cases;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.esimdesk.desks.Acts;
import org.esimdesk.desks.Circumstances;
import org.esimdesk.desks.Outcome;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Entries;
import org.esimdesk.fields.Fact;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Offers;
import org.esimdesk.forms.Submission;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Administrations;
import org.esimdesk.portal.Redirects;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Stamp;
import org.esimdesk.store.Store;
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

    private final Reporting reporting;
    private final CaseDesk desk;
    private final CaseViews views;
    private final Drafts drafts;
    private final Forms forms;
    private final Acts acts;
    private final Store store;
    private final SimilarCases similar;

    ReportPages(
            Reporting reporting,
            CaseDesk desk,
            CaseViews views,
            Drafts drafts,
            Forms forms,
            Acts acts,
            Store store,
            SimilarCases similar) {
        this.reporting = reporting;
        this.desk = desk;
        this.views = views;
        this.drafts = drafts;
        this.forms = forms;
        this.acts = acts;
        this.store = store;
        this.similar = similar;
    }

    @GetMapping("/cases/new")
    ModelAndView show(@RequestAttribute Actor actor, HttpServletRequest request) {
        Form form = own(actor);
        String draft = Intake.fields(request).text("draft");
        Entries saved = draft.isEmpty()
                ? new Entries()
                : Entries.fromQuery(drafts.find(actor.party(), draft)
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
                            String id = drafts.save(actor, submission.entries()).id();
                            Redirects.notice(request, Phrase.of("cases.draft-saved"));
                            return "/cases/new?draft=" + id;
                        });
                    case DISCARD -> {
                        drafts.discard(actor.party(), submission.entries().text("draft"));
                        Redirects.notice(request, Phrase.of("cases.draft-discarded"));
                        yield Redirects.to("/");
                    }
                    case "edit" -> forms.again(form, submission.entries(), request);
                    case "send" -> send(actor, submission, request);
                    default -> review(actor, submission.entries(), request);
                }),
                request);
    }

    @PostMapping("/cases/similar")
    ModelAndView similar(@RequestAttribute Actor actor, HttpServletRequest request) {
        Acts.checkMayCreate(reporting, actor);
        return new ModelAndView(
                "cases/similar-preview",
                "similar",
                similar.toUnfinished(actor.party(), Intake.fields(request), Forms.dialect(request)));
    }

    @GetMapping("/cases/received")
    ModelAndView showReceived(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(received(actor), new Entries(), request);
    }

    @PostMapping("/cases/received")
    ModelAndView takeReceived(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(received(actor), request, submission -> {
            if (!Circumstances.fromLetter(submission.entries())) {
                throw Refusal.invalid(Circumstances.ON_BEHALF_OF, "required");
            }
            return send(actor, submission, request);
        });
    }

    private ModelAndView review(Actor actor, Entries typed, HttpServletRequest request) {
        Reporting.Report report = Binder.bind(Reporting.Report.class, typed, Forms.dialect(request));
        Route route = reporting.route(report, Stamp.of(actor, store.now()));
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
            Outcome outcome = acts.create(reporting, actor, submission.entries(), Forms.dialect(request));
            Redirects.notice(request, Phrase.of("cases.opened"));
            return desk.path(outcome.id());
        });
    }

    private static ModelAndView withButtons(ModelAndView page, HttpServletRequest request) {
        Choice save = new Choice(SAVE, Phrase.of("cases.save-draft"));
        boolean saved = !Intake.fields(request).text("draft").isEmpty();
        return page.addObject(
                "buttons",
                saved ? List.of(save, new Choice(DISCARD, Phrase.of("cases.discard-draft"))) : List.of(save));
    }

    private Form own(Actor actor) {
        Acts.checkMayCreate(reporting, actor);
        return Form.of("cases.new", "/cases", Reporting.Report.class)
                .offering(reporting.offers(actor).previewAt("/cases/similar"));
    }

    private Form received(Actor actor) {
        Offers offers = own(actor).offers().suggestParties(Circumstances.ON_BEHALF_OF, Administrations.all());
        return new Form(
                "cases.received",
                null,
                "/cases",
                List.of(Circumstances.FromLetter.class, Reporting.Report.class),
                offers,
                0);
    }
}
