package org.esimdesk.desks;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Redirects;
import org.esimdesk.refusal.Phrase;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** The form that makes one desk's records. */
@Hidden
final class CreationPages {

    private final Desk<?> desk;
    private final Creation<?> creation;
    private final Acts acts;
    private final Forms forms;

    CreationPages(Desk<?> desk, Creation<?> creation, Acts acts, Forms forms) {
        this.desk = desk;
        this.creation = creation;
        this.acts = acts;
        this.forms = forms;
    }

    @GetMapping("/new")
    ModelAndView show(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(form(actor), creation.initial(actor), request);
    }

    @PostMapping("/new")
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        Form form = form(actor);
        return forms.take(
                form,
                request,
                submission -> forms.once(actor, request, submission, () -> {
                    Outcome outcome = acts.create(creation, actor, submission.entries(), Forms.dialect(request));
                    return conclude(desk, actor, outcome, form, request);
                }));
    }

    /** Says that it is done, and gives the page to go to: the list, if the act put the record out of the actor's sight. */
    static String conclude(Desk<?> desk, Actor actor, Outcome outcome, Form form, HttpServletRequest request) {
        Redirects.notice(request, Phrase.of("form.done", Phrase.of(form.key())));
        if (outcome.secret() != null) {
            Redirects.secret(request, outcome.secret());
        }
        return desk.find(actor, outcome.id()).isPresent() ? desk.path(outcome.id()) : "/" + desk.name();
    }

    private Form form(Actor actor) {
        Acts.checkMayCreate(creation, actor);
        return Form.of(desk.name() + ".new", "/" + desk.name(), creation.input())
                .offering(creation.offers(actor));
    }
}
