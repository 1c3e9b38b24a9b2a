package org.esimdesk.registers.filings;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.events.EventMetadata;
import org.esimdesk.eventstore.views.ViewTables;
import org.esimdesk.registers.EntryAccess;
import org.esimdesk.registers.filings.FilingCommand.ExamineWith;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.fields.Ref;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.resources.ApiInput;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Examines every qualified finding again (instructs the Director 3). The new findings are still an officer's to make. */
@Controller
class Reexamination {
    private static final Condition QUALIFIED = Condition.where(
                    "v.status = 'published' AND v.finding = ?", Finding.QUALIFIED_FAVOURABLE)
            .and(EntryAccess.holdingForAll());

    record Occasion(@Prose @Nullable String text) {}

    record Reexamined(List<Ref> filings) {}

    private final Store store;
    private final FilingActions actions;
    private final Forms forms;
    private final ApiPosts posts;

    Reexamination(Store store, FilingActions actions, Forms forms, ApiPosts posts) {
        this.store = store;
        this.actions = actions;
        this.forms = forms;
        this.posts = posts;
    }

    @GetMapping("/filings/re-examine")
    ModelAndView show(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(form(actor), new FormData(), request);
    }

    @PostMapping("/filings/re-examine")
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(form(actor), request, submission -> {
            Reexamined done =
                    examineAll(actor, Binder.bind(Occasion.class, submission.formData(), Forms.inputFormat(request)));
            Redirects.notice(request, Phrase.of("filings.re-examined", done.filings.size()));
            return Redirects.to("/filings?status=examined");
        });
    }

    @PostMapping("/api/v1/filings/re-examine")
    @ApiInput(Occasion.class)
    @ResponseBody
    JsonAnswer<Reexamined> examine(@RequestAttribute Actor actor, HttpServletRequest request) {
        check(actor);
        return posts.compute(
                actor, request, input -> examineAll(actor, Binder.bind(Occasion.class, input, InputFormat.PROGRAM)));
    }

    /** One write for each, with the calculation outside it. A repeat finds only those that are still left. */
    private Reexamined examineAll(Actor actor, Occasion occasion) {
        List<Ref> examined = new ArrayList<>();
        for (Filing filing : store.allStates(Filing.STREAM, QUALIFIED)) {
            ExamineWith command = new ExamineWith(actions.assess(filing), false, occasion.text);
            store.writer().run(() -> {
                if (store.any(Filing.STREAM, QUALIFIED.and(Condition.where("v.id = ?", filing.id())))) {
                    store.send(Filing.STREAM, filing.id(), command, EventMetadata.of(actor, store.now()));
                    examined.add(filing.ref());
                }
            });
        }
        return new Reexamined(examined);
    }

    private Form form(Actor actor) {
        check(actor);
        return Form.of("filings.re-examine", "/filings", Occasion.class)
                .about(Phrase.of(
                        "filings.qualified",
                        store.queries()
                                .allIds(ViewTables.of(Filing.STREAM), QUALIFIED)
                                .size()));
    }

    private static void check(Actor actor) {
        actor.checkMayChange();
        if (!actor.party().isBureau()) {
            throw Refusal.forbidden("only-bureau").under(Provision.INSTRUCTS_3);
        }
    }
}
