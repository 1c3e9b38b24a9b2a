package org.esimdesk.web.resources;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.forms.SavedForm;
import org.esimdesk.web.layout.Requests;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** The forms of one resource's actions. */
@Hidden
final class ActionPages<S> {

    private final Resource<S> resource;
    private final ActionExecutor executor;
    private final Forms forms;

    ActionPages(Resource<S> resource, ActionExecutor executor, Forms forms) {
        this.resource = resource;
        this.executor = executor;
        this.forms = forms;
    }

    @GetMapping("/{id}/{name}")
    ModelAndView show(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String name,
            HttpServletRequest request) {
        RecordContext<S> own = resource.open(actor, id);
        Action<S, ?> action = resource.action(name);
        RecordContext<S> context = ActionExecutor.context(resource, action, own, Forms.typedSoFar(request));
        Optional<Refusal> refusal = action.refusal(context);
        // Text that waited for a new sign-in is given back even if the action has closed meanwhile.
        if (refusal.isPresent() && !SavedForm.waiting(request)) {
            throw refusal.get();
        }
        return forms.show(form(action, own, context), action.initial(context, Forms.inputFormat(request)), request);
    }

    @PostMapping("/{id}/{name}")
    ModelAndView take(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String name,
            HttpServletRequest request) {
        RecordContext<S> own = resource.open(actor, id);
        Action<S, ?> action = resource.action(name);
        Form form = form(action, own, ActionExecutor.context(resource, action, own, RequestReader.fields(request)));
        long seen = Forms.seenVersion(request);
        LongPredicate expected = version -> version == seen || action.is(Action.Trait.ANY_VERSION);
        ModelAndView page = forms.take(
                form,
                request,
                submission -> forms.once(actor, request, submission, () -> {
                    ActionExecutor.Request asked =
                            new ActionExecutor.Request(submission.formData(), Forms.inputFormat(request), expected);
                    try {
                        return CreationPages.conclude(
                                resource, actor, executor.perform(resource, action, actor, id, asked), form, request);
                    } catch (Refusal refusal) {
                        if (refusal.kind() == Refusal.Kind.STALE) {
                            catchUp(action, own, seen, asked);
                        }
                        throw refusal;
                    }
                }));
        if (HttpStatus.PRECONDITION_FAILED.equals(page.getStatus())) {
            long now = own.seen().version();
            long since = Math.max(Math.min(seen, now), Math.max(now - Paging.USUAL, resource.firstShown(own) - 1));
            page.addObject("meanwhile", History.of(resource, id, since, now, Requests.messages(request)));
        }
        return page;
    }

    /** Otherwise sending an amendment again would undo, in the fields that the user left alone, what was changed meanwhile. */
    private void catchUp(Action<S, ?> action, RecordContext<S> now, long seen, ActionExecutor.Request asked) {
        if (seen > 0 && seen < now.seen().version()) {
            RecordContext<S> then = new RecordContext<>(
                    now.actor(),
                    resource.store.streams().at(resource.stream(), now.id(), seen),
                    now.metadata(),
                    now.moment());
            asked.formData().updateUntouched(action.initial(then, asked.format()), action.initial(now, asked.format()));
        }
    }

    private Form form(Action<S, ?> action, RecordContext<S> own, RecordContext<S> context) {
        List<Class<? extends Record>> shapes = new ArrayList<>(List.of(action.input()));
        Object subject = resource.title(context.state());
        if (!context.metadata().acting().equals(own.metadata().acting())) {
            shapes.add(0, MetadataFields.FromLetter.class);
            subject =
                    Phrase.of("form.recording-for", subject, context.metadata().acting());
        } else if (action.is(Action.Trait.DATED)) {
            shapes.add(MetadataFields.Timing.class);
        }
        return new Form(
                resource.name() + "." + action.name(),
                subject,
                resource.path(context.id()),
                shapes,
                action.options().apply(context).hide(MetadataFields.ON_BEHALF_OF),
                context.seen().version());
    }
}
