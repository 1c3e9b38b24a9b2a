package org.esimdesk.forms;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Fact;
import org.esimdesk.fields.FileRef;
import org.esimdesk.fields.Folded;
import org.esimdesk.fields.FormData;
import org.esimdesk.fields.Named;
import org.esimdesk.fields.Prose;
import org.esimdesk.parties.Actor;
import org.esimdesk.parties.Language;
import org.esimdesk.parties.Party;
import org.esimdesk.parties.Role;
import org.esimdesk.portal.Redirects;
import org.esimdesk.radio.Band;
import org.esimdesk.radio.Frequency;
import org.esimdesk.refusal.Choice;
import org.esimdesk.refusal.Phrase;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** A form with every kind of control. What it reads is shown as the next page's notice. */
@Controller
@ConditionalOnProperty("test.sample-form")
class SampleForm {
    static final String PATH = "/sample";

    record Sample(
            String name,
            Frequency fromMhz,
            @Nullable Instant occurredAt,
            Language language,
            @Nullable Role role,
            @Named("profile") List<Band> ranges,
            @Nullable FileRef file,
            @Folded List<Party> party,
            @Folded List<Language> kind,
            @Folded @Nullable LocalDate letterDate,
            @Folded boolean readOnly,
            @Folded @Prose @Nullable String text) {}

    private static final Form FORM = Form.of("me.profile", "/", Sample.class);

    private final Forms forms;

    SampleForm(Forms forms) {
        this.forms = forms;
    }

    @GetMapping(PATH)
    ModelAndView show(HttpServletRequest request) {
        return forms.show(FORM, new FormData().set("language", "en"), request)
                .addObject("buttons", List.of(new Choice("draft", Phrase.of("page.copy"))));
    }

    @PostMapping(PATH)
    ModelAndView take(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(
                FORM,
                request,
                submission -> forms.once(actor, request, submission, () -> {
                    Sample sample = Binder.bind(Sample.class, submission.formData(), Forms.inputFormat(request));
                    Redirects.notice(
                            request,
                            Phrase.of(
                                    "form.done",
                                    Fact.of(sample).stream().map(Fact::value).toList()));
                    return "/";
                }));
    }
}
