package org.esimdesk.notices;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Map;
import org.esimdesk.desks.Takes;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.Dialect;
import org.esimdesk.fields.Entries;
import org.esimdesk.forms.Form;
import org.esimdesk.forms.Forms;
import org.esimdesk.forms.Intake;
import org.esimdesk.forms.Submission;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Redirects;
import org.esimdesk.portal.Requests;
import org.esimdesk.portal.Section;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Page;
import org.esimdesk.store.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** An account's notices. An auditor too may mark them read, and choose its mail. */
@Controller
@Order(5)
class InboxPages implements Section {
    /** @param until all, if left out */
    record Read(@Nullable Instant until) {}

    record Unread(int unread) {}

    private static final Form SETTINGS = Form.of("notices.settings", "/notices", MailChoice.class);

    private final Inboxes inboxes;
    private final Outbox outbox;
    private final Forms forms;
    private final Intake intake;

    InboxPages(Inboxes inboxes, Outbox outbox, Forms forms, Intake intake) {
        this.inboxes = inboxes;
        this.outbox = outbox;
        this.forms = forms;
        this.intake = intake;
    }

    @Override
    public String name() {
        return "notices";
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.WORK;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return !actor.isHost();
    }

    @Override
    public int waiting(Actor actor) {
        return inboxes.unread(actor);
    }

    @GetMapping("/notices")
    ModelAndView page(@RequestAttribute Actor actor, HttpServletRequest request) {
        return new ModelAndView(
                "notices/inbox",
                Map.of("page", list(actor, request), "mailLeaves", outbox.open(), "choice", settings(actor)));
    }

    @GetMapping("/api/v1/notices")
    @ResponseBody
    Page<Inboxes.Item> list(@RequestAttribute Actor actor, HttpServletRequest request) {
        return inboxes.page(actor, Intake.fields(request), Requests.words(request));
    }

    @PostMapping("/notices/read")
    ModelAndView markRead(@RequestAttribute Actor actor, HttpServletRequest request) {
        read(actor, request);
        return Redirects.to("/notices");
    }

    @PostMapping("/api/v1/notices/read")
    @Takes(Read.class)
    @ResponseBody
    Unread read(@RequestAttribute Actor actor, HttpServletRequest request) {
        inboxes.markRead(
                actor,
                requireNonNullElse(Binder.bind(Read.class, input(actor, request), Dialect.PROGRAM).until, Sql.NEVER));
        return new Unread(inboxes.unread(actor));
    }

    @GetMapping("/notices/settings")
    ModelAndView showSettings(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(SETTINGS, Entries.of(settings(actor), Dialect.PROGRAM), request);
    }

    @PostMapping("/notices/settings")
    ModelAndView takeSettings(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(SETTINGS, request, submission -> {
            inboxes.choose(actor, Binder.bind(MailChoice.class, submission.entries(), Forms.dialect(request)));
            return Redirects.to("/notices");
        });
    }

    @GetMapping("/api/v1/notices/settings")
    @ResponseBody
    MailChoice settings(@RequestAttribute Actor actor) {
        return inboxes.choice(actor.account());
    }

    @PostMapping("/api/v1/notices/settings")
    @Takes(value = MailChoice.class, partial = true)
    @ResponseBody
    MailChoice choose(@RequestAttribute Actor actor, HttpServletRequest request) {
        inboxes.choose(
                actor,
                Binder.bind(
                        MailChoice.class,
                        Entries.of(settings(actor), Dialect.PROGRAM).patchedBy(input(actor, request)),
                        Dialect.PROGRAM));
        return settings(actor);
    }

    private Entries input(Actor actor, HttpServletRequest request) {
        if (actor.readOnly()) {
            throw Refusal.forbidden("read-only");
        }
        try (Submission submission = intake.open()) {
            intake.read(request, submission);
            return submission.entries();
        }
    }
}
