package org.esimdesk.users.notifications;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Map;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.Form;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.ApiInput;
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
class InboxPages implements MenuSection {
    /** @param until notices up to this time are marked read; all of them if it is left out */
    record Read(@Nullable Instant until) {}

    record Unread(int unread) {}

    private static final Form SETTINGS = Form.of("notices.settings", "/notices", MailPreference.class);

    private final Inboxes inboxes;
    private final Outbox outbox;
    private final Forms forms;
    private final ApiPosts posts;

    InboxPages(Inboxes inboxes, Outbox outbox, Forms forms, ApiPosts posts) {
        this.inboxes = inboxes;
        this.outbox = outbox;
        this.forms = forms;
        this.posts = posts;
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
                "users/notifications/inbox",
                Map.of("page", list(actor, request), "mailLeaves", outbox.open(), "choice", settings(actor)));
    }

    @GetMapping("/api/v1/notices")
    @ResponseBody
    Page<Inboxes.InboxItem> list(@RequestAttribute Actor actor, HttpServletRequest request) {
        return inboxes.page(actor, RequestReader.fields(request), Requests.messages(request));
    }

    @PostMapping("/notices/read")
    ModelAndView readFromPage(@RequestAttribute Actor actor, HttpServletRequest request) {
        markRead(actor, RequestReader.fields(request));
        return Redirects.to("/notices");
    }

    @PostMapping("/api/v1/notices/read")
    @ApiInput(Read.class)
    @ResponseBody
    JsonAnswer<Unread> read(@RequestAttribute Actor actor, HttpServletRequest request) {
        actor.checkNotReadOnly();
        return posts.change(actor, request, input -> {
            markRead(actor, input);
            return new Unread(inboxes.unread(actor));
        });
    }

    @GetMapping("/notices/settings")
    ModelAndView showSettings(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.show(SETTINGS, FormData.of(settings(actor), InputFormat.PROGRAM), request);
    }

    @PostMapping("/notices/settings")
    ModelAndView takeSettings(@RequestAttribute Actor actor, HttpServletRequest request) {
        return forms.take(SETTINGS, request, submission -> {
            inboxes.choose(actor, Binder.bind(MailPreference.class, submission.formData(), Forms.inputFormat(request)));
            return Redirects.to("/notices");
        });
    }

    @GetMapping("/api/v1/notices/settings")
    @ResponseBody
    MailPreference settings(@RequestAttribute Actor actor) {
        return inboxes.choice(actor.account());
    }

    @PostMapping("/api/v1/notices/settings")
    @ApiInput(value = MailPreference.class, partial = true)
    @ResponseBody
    JsonAnswer<MailPreference> choose(@RequestAttribute Actor actor, HttpServletRequest request) {
        actor.checkNotReadOnly();
        return posts.change(actor, request, input -> {
            FormData patched = FormData.of(settings(actor), InputFormat.PROGRAM).patchedBy(input);
            inboxes.choose(actor, Binder.bind(MailPreference.class, patched, InputFormat.PROGRAM));
            return settings(actor);
        });
    }

    private void markRead(Actor actor, FormData input) {
        inboxes.markRead(
                actor, requireNonNullElse(Binder.bind(Read.class, input, InputFormat.PROGRAM).until, Sql.NEVER));
    }
}
