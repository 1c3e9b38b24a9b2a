package org.esimdesk.web.resources;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.layout.Redirects;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** The form that makes one resource's records. */
@Hidden
final class CreationPages {

    private final Resource<?> resource;
    private final CreateAction<?> createAction;
    private final ActionExecutor executor;
    private final Forms forms;

    CreationPages(Resource<?> resource, CreateAction<?> createAction, ActionExecutor executor, Forms forms) {
        this.resource = resource;
        this.createAction = createAction;
        this.executor = executor;
        this.forms = forms;
    }

    @GetMapping("/new")
    ModelAndView show(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(form(actor), createAction.initial(actor), request);
    }

    @PostMapping("/new")
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        Form form = form(actor);
        return forms.take(
                form,
                request,
                submission -> forms.once(actor, request, submission, () -> {
                    ActionResult result =
                            executor.create(createAction, actor, submission.formData(), Forms.inputFormat(request));
                    return conclude(resource, actor, result, form, request);
                }));
    }

    /** Says that it is done, and gives the page to go to: the list, if the act put the record out of the actor's sight. */
    static String conclude(
            Resource<?> resource, Actor actor, ActionResult result, Form form, HttpServletRequest request) {
        Redirects.notice(request, Phrase.of("form.done", Phrase.of(form.key())));
        if (result.secret() != null) {
            Redirects.secret(request, result.secret());
        }
        return resource.find(actor, result.id()).isPresent() ? resource.path(result.id()) : "/" + resource.name();
    }

    private Form form(Actor actor) {
        ActionExecutor.checkMayCreate(createAction, actor);
        return Form.of(resource.name() + ".new", "/" + resource.name(), createAction.input())
                .offering(createAction.options(actor));
    }
}
