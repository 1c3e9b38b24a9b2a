package org.esimdesk.desks;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.KeptForm;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.Phrase;
import org.esimdesk.refusal.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** The forms of one desk's actions. */
@Hidden
final class ActionPages<S> {

    private final Desk<S> desk;
    private final Acts acts;
    private final Forms forms;

    ActionPages(Desk<S> desk, Acts acts, Forms forms) {
        this.desk = desk;
        this.acts = acts;
        this.forms = forms;
    }

    @GetMapping("/{id}/{name}")
    ModelAndView show(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String name,
            HttpServletRequest request) {
        Attempt<S> own = desk.open(actor, id);
        Action<S, ?> action = desk.action(name);
        Attempt<S> attempt = Acts.attempt(desk, action, own, Forms.typedSoFar(request));
        Optional<Refusal> refusal = action.refusal(attempt);
        // Text that waited for a new sign-in is given back even if the action has closed meanwhile.
        if (refusal.isPresent() && !KeptForm.waiting(request)) {
            throw refusal.get();
        }
        return forms.show(form(action, own, attempt), action.initial(attempt, Forms.dialect(request)), request);
    }

    @PostMapping("/{id}/{name}")
    ModelAndView take(
            @RequestAttribute Actor actor,
            @PathVariable String id,
            @PathVariable String name,
            HttpServletRequest request) {
        Attempt<S> own = desk.open(actor, id);
        Action<S, ?> action = desk.action(name);
        Form form = form(action, own, Acts.attempt(desk, action, own, Intake.fields(request)));
        long seen = Forms.seenVersion(request);
        LongPredicate expected = version -> version == seen || action.is(Action.Trait.ASIDE);
        ModelAndView page = forms.take(
                form,
                request,
                submission -> forms.once(actor, request, submission, () -> {
                    Acts.Request asked = new Acts.Request(submission.entries(), Forms.dialect(request), expected);
                    try {
                        return CreationPages.conclude(
                                desk, actor, acts.perform(desk, action, actor, id, asked), form, request);
                    } catch (Refusal refusal) {
                        if (refusal.kind() == Refusal.Kind.STALE) {
                            catchUp(action, own, seen, asked);
                        }
                        throw refusal;
                    }
                }));
        if (HttpStatus.PRECONDITION_FAILED.equals(page.getStatus())) {
            long now = own.seen().version();
            long since = Math.max(Math.min(seen, now), Math.max(now - Paging.USUAL, desk.firstShown(own) - 1));
            page.addObject("meanwhile", History.of(desk, id, since, now, Requests.words(request)));
        }
        return page;
    }

    /** Otherwise sending an amendment again would undo, in the fields that the user left alone, what was changed meanwhile. */
    private void catchUp(Action<S, ?> action, Attempt<S> now, long seen, Acts.Request asked) {
        if (seen > 0 && seen < now.seen().version()) {
            Attempt<S> then = new Attempt<>(
                    now.actor(), desk.store.streams().at(desk.stream(), now.id(), seen), now.stamp(), now.moment());
            asked.entries()
                    .updateUntouched(action.initial(then, asked.dialect()), action.initial(now, asked.dialect()));
        }
    }

    private Form form(Action<S, ?> action, Attempt<S> own, Attempt<S> attempt) {
        List<Class<? extends Record>> shapes = new ArrayList<>(List.of(action.input()));
        Object subject = desk.title(attempt.state());
        if (!attempt.stamp().acting().equals(own.stamp().acting())) {
            shapes.add(0, Circumstances.FromLetter.class);
            subject = Phrase.of("form.recording-for", subject, attempt.stamp().acting());
        } else if (action.is(Action.Trait.DATED)) {
            shapes.add(Circumstances.Timing.class);
        }
        return new Form(
                desk.name() + "." + action.name(),
                subject,
                desk.path(attempt.id()),
                shapes,
                action.offers().apply(attempt).hide(Circumstances.ON_BEHALF_OF),
                attempt.seen().version());
    }
}
