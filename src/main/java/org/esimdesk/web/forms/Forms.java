package org.esimdesk.web.forms;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.esimdesk.eventstore.database.Outage;
import org.esimdesk.eventstore.events.Ids;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.Errors;
import org.esimdesk.web.layout.Problem;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.layout.Requests;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Shows forms and takes them in. Whatever goes wrong, the form comes back with what was typed. */
@Component
public class Forms {

    static final String VERSION = "_version";

    /** The name of the buttons that do something other than send the form. */
    private static final String BUTTON = "_do";

    private static final String ADD_ROW = "add:";

    private final RequestReader requestReader;
    private final IdempotencyKeys idempotencyKeys;

    Forms(RequestReader requestReader, IdempotencyKeys idempotencyKeys) {
        this.requestReader = requestReader;
        this.idempotencyKeys = idempotencyKeys;
    }

    public static String button(HttpServletRequest request) {
        return requireNonNullElse(request.getParameter(BUTTON), "");
    }

    /** The version of the record that the user saw when the form was opened. */
    public static long seenVersion(HttpServletRequest request) {
        return version(requireNonNullElse(request.getParameter(VERSION), ""));
    }

    /** What the form about to be shown will hold: the text that waited for a new sign-in, or else the query's. */
    public static FormData typedSoFar(HttpServletRequest request) {
        return SavedForm.peek(request).orElseGet(() -> RequestReader.fields(request));
    }

    public static InputFormat inputFormat(HttpServletRequest request) {
        return InputFormat.person(Requests.messages(request).zone());
    }

    /** A new form. The query of a link can fill in fields. */
    public ModelAndView show(Form form, FormData initial, HttpServletRequest request) {
        Optional<FormData> kept = SavedForm.take(request);
        if (kept.isEmpty()) {
            return page(form, initial.patchedBy(RequestReader.fields(request)), form.version(), null, request);
        }
        return page(form, kept.get(), version(kept.get().text(VERSION)), null, request)
                .addObject("notice", Requests.messages(request).say("form.kept"));
    }

    /** The form again, as it was sent. */
    public ModelAndView again(Form form, FormData formData, HttpServletRequest request) {
        return page(form, formData, seenVersion(request), null, request);
    }

    /** Takes a form in: answers its helper buttons, or hands its input on and shows any refusal beside the fields. */
    public ModelAndView take(Form form, HttpServletRequest request, Function<Submission, ModelAndView> next) {
        String button = button(request);
        if (button.startsWith(ADD_ROW)) {
            return again(form, withRow(RequestReader.fields(request), button.substring(ADD_ROW.length())), request);
        }
        if (button.equals("insert")) {
            return again(
                    form, withSnippet(RequestReader.fields(request), form, request.getParameter("_snippet")), request);
        }
        if (button.equals("read")) {
            return checked(form, request);
        }
        try (Submission submission = requestReader.open()) {
            try {
                requestReader.read(request, submission);
                return next.apply(submission);
            } catch (RuntimeException failure) {
                // After any other outage the form may have been recorded, and must be sent again under its own key.
                Refusal refusal = failure instanceof Refusal known
                        ? known
                        : Outage.behind(failure)
                                .filter(outage -> outage.kind() == Refusal.Kind.NO_ROOM)
                                .orElseThrow(() -> failure);
                // The user is now shown what changed, so the next attempt is made against the present version.
                long version = refusal.kind() == Refusal.Kind.STALE ? form.version() : seenVersion(request);
                return Errors.refused(page(form, submission.formData(), version, refusal, request), refusal);
            }
        }
    }

    /** Carries a form out in one write, at most once, and redirects to the path that the work returns. */
    public ModelAndView once(Actor actor, HttpServletRequest request, Submission submission, Supplier<String> work) {
        String key = requireNonNullElse(request.getParameter("_key"), "");
        StoredResponse stored = idempotencyKeys.once(
                actor,
                new IdempotencyKey(key, key),
                request.getRequestURI(),
                submission,
                () -> StoredResponse.redirect(work.get()));
        return Redirects.to(stored.location());
    }

    /** Says how each value was read and what is wrong so far, without complaining of what is not yet filled in. */
    private ModelAndView checked(Form form, HttpServletRequest request) {
        FormData formData = new FormData();
        List<FieldError> errors = new ArrayList<>(RequestReader.addFields(request, formData));
        read(form, formData, request).errors().stream()
                .filter(error -> !error.code().equals("required"))
                .forEach(errors::add);
        return page(form, formData, seenVersion(request), errors.isEmpty() ? null : Refusal.invalid(errors), request);
    }

    private static FormData withRow(FormData formData, String list) {
        return formData.add(list + "[" + Math.max(1, formData.rows(list).size()) + "].new", "");
    }

    private static FormData withSnippet(FormData formData, Form form, @Nullable String id) {
        String typed = formData.text(FormOptions.Snippet.FIELD).stripTrailing();
        return form.options().snippets().stream()
                .filter(snippet -> snippet.id().equals(id))
                .findFirst()
                .map(snippet -> formData.set(
                        FormOptions.Snippet.FIELD, typed.isEmpty() ? snippet.text() : typed + "\n\n" + snippet.text()))
                .orElse(formData);
    }

    private static Binder read(Form form, FormData formData, HttpServletRequest request) {
        Binder binder = new Binder(formData, inputFormat(request));
        form.shapes().forEach(binder::read);
        return binder;
    }

    private static long version(String text) {
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }

    private static ModelAndView page(
            Form form, FormData formData, long version, @Nullable Refusal refusal, HttpServletRequest request) {
        Messages messages = Requests.messages(request);
        Problem problem = refusal == null ? null : Problem.of(refusal.kind().status(), refusal, messages);
        Controls layout = new Controls(
                formData,
                form.options(),
                messages,
                read(form, formData, request),
                problem == null ? List.of() : problem.errors());
        List<Control> controls = layout.of(form.shapes());
        boolean multipart = controls.stream()
                .flatMap(Control::all)
                .anyMatch(control -> control.widget().matches("file|table"));
        FormView view = new FormView(
                form, request.getRequestURI(), Ids.next(), version, multipart, controls, problem, layout.unplaced());
        return new ModelAndView("web/form", "view", view);
    }
}
