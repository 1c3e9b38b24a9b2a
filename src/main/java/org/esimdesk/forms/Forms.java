package org.esimdesk.forms;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Problem;
import org.esimdesk.portal.Redirects;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.FieldError;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Ids;
import org.esimdesk.store.Outage;
import org.esimdesk.words.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Shows forms and takes them in. Whatever goes wrong, the form comes back with what was typed. */
@Component
public class Forms {

    static final String VERSION = "_version";

    /** The name of the buttons that do something other than send the form. */
    private static final String BUTTON = "_do";

    private static final String ADD_ROW = "add:";

    private final Intake intake;
    private final Receipts receipts;

    Forms(Intake intake, Receipts receipts) {
        this.intake = intake;
        this.receipts = receipts;
    }

    public static String button(HttpServletRequest request) {
        return requireNonNullElse(request.getParameter(BUTTON), "");
    }

    /** The version of the record that the user saw when the form was opened. */
    public static long seenVersion(HttpServletRequest request) {
        return version(requireNonNullElse(request.getParameter(VERSION), ""));
    }

    /** What the form about to be shown will hold: the text that waited for a new sign-in, or else the query's. */
    public static Entries typedSoFar(HttpServletRequest request) {
        return KeptForm.peek(request).orElseGet(() -> Intake.fields(request));
    }

    public static Dialect dialect(HttpServletRequest request) {
        return Dialect.person(Requests.words(request).zone());
    }

    /** A new form. The query of a link can fill in fields. */
    public ModelAndView show(Form form, Entries initial, HttpServletRequest request) {
        Optional<Entries> kept = KeptForm.take(request);
        if (kept.isEmpty()) {
            return page(form, initial.patchedBy(Intake.fields(request)), form.version(), null, request);
        }
        return page(form, kept.get(), version(kept.get().text(VERSION)), null, request)
                .addObject("notice", Requests.words(request).say("form.kept"));
    }

    /** The form again, as it was sent. */
    public ModelAndView again(Form form, Entries entries, HttpServletRequest request) {
        return page(form, entries, seenVersion(request), null, request);
    }

    /** Takes a form in: answers its helper buttons, or hands its input on and shows any refusal beside the fields. */
    public ModelAndView take(Form form, HttpServletRequest request, Function<Submission, ModelAndView> next) {
        String button = button(request);
        if (button.startsWith(ADD_ROW)) {
            return again(form, withRow(Intake.fields(request), button.substring(ADD_ROW.length())), request);
        }
        if (button.equals("insert")) {
            return again(form, withSnippet(Intake.fields(request), form, request.getParameter("_snippet")), request);
        }
        if (button.equals("read")) {
            return checked(form, request);
        }
        try (Submission submission = intake.open()) {
            try {
                intake.read(request, submission);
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
                ModelAndView page = page(form, submission.entries(), version, refusal, request);
                page.setStatus(HttpStatus.valueOf(refusal.kind().status()));
                return page;
            }
        }
    }

    /** Carries a form out in one write, at most once, and redirects to the path that the work returns. */
    public ModelAndView once(Actor actor, HttpServletRequest request, Submission submission, Supplier<String> work) {
        String key = requireNonNullElse(request.getParameter("_key"), "");
        Receipt receipt =
                receipts.once(actor, key, request.getRequestURI(), submission, () -> Receipt.redirect(work.get()));
        return Redirects.to(receipt.location());
    }

    /** Says how each value was read and what is wrong so far, without complaining of what is not yet filled in. */
    private ModelAndView checked(Form form, HttpServletRequest request) {
        Entries entries = new Entries();
        List<FieldError> errors = new ArrayList<>(Intake.addFields(request, entries));
        read(form, entries, request).errors().stream()
                .filter(error -> !error.code().equals("required"))
                .forEach(errors::add);
        return page(form, entries, seenVersion(request), errors.isEmpty() ? null : Refusal.invalid(errors), request);
    }

    private static Entries withRow(Entries entries, String list) {
        return entries.add(list + "[" + Math.max(1, entries.rows(list).size()) + "].new", "");
    }

    private static Entries withSnippet(Entries entries, Form form, @Nullable String id) {
        String typed = entries.text(Offers.Snippet.FIELD).stripTrailing();
        return form.offers().snippets().stream()
                .filter(snippet -> snippet.id().equals(id))
                .findFirst()
                .map(snippet -> entries.set(
                        Offers.Snippet.FIELD, typed.isEmpty() ? snippet.text() : typed + "\n\n" + snippet.text()))
                .orElse(entries);
    }

    private static Binder read(Form form, Entries entries, HttpServletRequest request) {
        Binder binder = new Binder(entries, dialect(request));
        form.shapes().forEach(binder::read);
        return binder;
    }

    private static long version(String text) {
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    }

    private static ModelAndView page(
            Form form, Entries entries, long version, @Nullable Refusal refusal, HttpServletRequest request) {
        Words words = Requests.words(request);
        Problem problem = refusal == null ? null : Problem.of(refusal.kind().status(), refusal, words);
        Controls layout = new Controls(
                entries,
                form.offers(),
                words,
                read(form, entries, request),
                problem == null ? List.of() : problem.errors());
        List<Control> controls = layout.of(form.shapes());
        boolean multipart = controls.stream()
                .flatMap(Control::all)
                .anyMatch(control -> control.widget().matches("file|table"));
        FormView view = new FormView(
                form, request.getRequestURI(), Ids.next(), version, multipart, controls, problem, layout.unplaced());
        return new ModelAndView("form", "view", view);
    }
}
