package org.esimdesk.oversight.backup;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.layout.AccessLog;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.layout.Requests;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.ModelAndView;

/** Lets a system administrator start a backup and see those that exist. No route gives one out. */
@Controller
@Order(95)
class BackupPages implements MenuSection {
    record Status(boolean running, @Nullable String failure, String folder, List<ServerBackups.Written> items) {}

    private final ServerBackups backups;
    private final AccessLog accessLog;
    private final ApiPosts posts;

    BackupPages(ServerBackups backups, AccessLog accessLog, ApiPosts posts) {
        this.backups = backups;
        this.accessLog = accessLog;
        this.posts = posts;
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public String name() {
        return "backups";
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return actor.isHost();
    }

    @GetMapping("/backups")
    ModelAndView page(@RequestAttribute Actor actor, HttpServletRequest request) {
        return new ModelAndView("oversight/backups", "status", status(actor, request));
    }

    @PostMapping("/backups")
    ModelAndView startFromPage(@RequestAttribute Actor actor, HttpServletRequest request) {
        // A double click finds the first click's backup running.
        if (!status(actor, request).running()) {
            start(actor, request);
        }
        return Redirects.to("/backups");
    }

    @GetMapping("/api/v1/backups")
    @ResponseBody
    Status status(@RequestAttribute Actor actor, HttpServletRequest request) {
        checkHost(actor);
        boolean running = backups.running();

        return new Status(
                running,
                backups.failure().map(Requests.messages(request)::say).orElse(null),
                backups.folder().toString(),
                backups.written());
    }

    @PostMapping("/api/v1/backups")
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ResponseBody
    JsonAnswer<Status> start(@RequestAttribute Actor actor, HttpServletRequest request) {
        checkHost(actor);
        actor.checkMayChange();
        JsonAnswer<Status> answer = posts.changeWithoutInput(actor, request, () -> {
            backups.start();
            return status(actor, request);
        });
        if (!answer.repeated()) {
            accessLog.add(AccessLog.AccessKind.BACKUP, actor, request.getRemoteAddr(), "");
        }
        return answer;
    }

    private static void checkHost(Actor actor) {
        if (!actor.isHost()) {
            throw Refusal.forbidden("only-system-administrators");
        }
    }
}
