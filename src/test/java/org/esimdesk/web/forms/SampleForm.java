package org.esimdesk.web.forms;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.FileRef;
import org.esimdesk.shared.fields.Folded;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Named;
import org.esimdesk.shared.fields.Prose;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.parties.Role;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Frequency;
import org.esimdesk.web.layout.Redirects;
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
