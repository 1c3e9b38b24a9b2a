package org.esimdesk.web.layout;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Provision;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The home page: what the reader's party has to do, and what it is waiting for from others. */
@Controller
class Home {

    record Agenda(List<AgendaLine> owed, List<AgendaLine> awaited) {}

    record AgendaLine(
            Party party,
            String what,
            String subject,
            String link,
            @Nullable Instant dueAt,
            boolean overdue,
            @Nullable Provision provision) {}

    private static final Comparator<Task> MOST_URGENT_FIRST =
            Comparator.comparing(Task::dueAt, Comparator.nullsLast(Comparator.naturalOrder()));

    private final List<Task.TaskSource> sources;
    private final Clock clock;

    Home(List<Task.TaskSource> sources, Clock clock) {
        this.sources = sources;
        this.clock = clock;
    }

    @GetMapping("/")
    ModelAndView page(@RequestAttribute Actor actor, HttpServletRequest request) {
        return new ModelAndView("web/home", "agenda", agenda(actor, request)).addObject("mostTasks", Task.MOST);
    }

    @GetMapping("/api/v1/tasks")
    @ResponseBody
    Agenda agenda(@RequestAttribute Actor actor, HttpServletRequest request) {
        Messages messages = Requests.messages(request);
        Instant now = clock.instant();
        List<AgendaLine> lines = sources.stream()
                .flatMap(source -> source.tasks(actor).stream())
                .sorted(MOST_URGENT_FIRST)
                .map(task -> new AgendaLine(
                        task.party(),
                        messages.say(task.what()),
                        messages.show(task.subject()),
                        task.link(),
                        task.dueAt(),
                        task.dueAt() != null && task.dueAt().isBefore(now),
                        task.provision()))
                .toList();
        return new Agenda(
                lines.stream()
                        .filter(line -> line.party().equals(actor.party()))
                        .toList(),
                lines.stream()
                        .filter(line -> !line.party().equals(actor.party()))
                        .toList());
    }
}
