package org.esimdesk.users.notifications;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import org.esimdesk.eventstore.Store;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.database.Sql;
import org.esimdesk.eventstore.events.Json;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.Sort;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.ApiPosts;
import org.esimdesk.web.forms.JsonAnswer;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.MenuSection;
import org.esimdesk.web.layout.Redirects;
import org.esimdesk.web.resources.Paging;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Mail that has not left. A manager sees its party's, and a system administrator all, with no text of any. */
@Controller
@Order(94)
class FailurePages implements MenuSection {
    record Failure(
            String id,
            Party party,
            String address,
            Instant createdAt,
            int attempts,
            Instant nextAttemptAt,
            String failure) {}

    record Settled(int mails) {}

    private final JdbcClient jdbc;
    private final Store store;
    private final Outbox outbox;
    private final ApiPosts posts;

    FailurePages(JdbcClient jdbc, Store store, Outbox outbox, ApiPosts posts) {
        this.jdbc = jdbc;
        this.store = store;
        this.outbox = outbox;
        this.posts = posts;
    }

    @Override
    public String name() {
        return "mail-failures";
    }

    @Override
    public MenuGroup group() {
        return MenuGroup.OVERSIGHT;
    }

    @Override
    public boolean offeredTo(Actor actor) {
        return outbox.open() && (actor.isHost() || actor.isManager());
    }

    @Override
    public int waiting(Actor actor) {
        return store.queries().count("outbox", failed(actor), Limits.LIST);
    }

    @GetMapping("/mail-failures")
    ModelAndView page(@RequestAttribute Actor actor, HttpServletRequest request) {
        return new ModelAndView("users/notifications/failures", "page", list(actor, request));
    }

    @GetMapping("/api/v1/mail-failures")
    @ResponseBody
    Page<Failure> list(@RequestAttribute Actor actor, HttpServletRequest request) {
        FormData query = RequestReader.fields(request);
        return store.queries()
                .rows(
                        new PageQuery(
                                "outbox",
                                failed(actor),
                                Sort.earliestFirst("oldest", "created_at"),
                                Paging.cursor(query),
                                Paging.size(query)),
                        (row, n) -> new Failure(
                                row.getString("id"),
                                new Party(row.getString("party")),
                                Json.MAPPER
                                        .readValue(row.getString("content"), OutboxEntry.class)
                                        .address(),
                                Sql.instant(row, "created_at"),
                                row.getInt("attempts"),
                                Sql.instant(row, "due_at"),
                                row.getString("failure")));
    }

    @PostMapping("/mail-failures/retry")
    ModelAndView retryNow(@RequestAttribute Actor actor, HttpServletRequest request) {
        retry(actor, request);
        return Redirects.to("/mail-failures");
    }

    @PostMapping("/api/v1/mail-failures/retry")
    @ResponseBody
    JsonAnswer<Settled> retry(@RequestAttribute Actor actor, HttpServletRequest request) {
        return change(actor, request, "UPDATE outbox v SET due_at = created_at", Condition.ALWAYS);
    }

    @PostMapping("/mail-failures/{id}/discard")
    ModelAndView discardOne(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        discard(actor, id, request);
        return Redirects.to("/mail-failures");
    }

    @PostMapping("/api/v1/mail-failures/{id}/discard")
    @ResponseBody
    JsonAnswer<Settled> discard(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        return change(actor, request, "DELETE FROM outbox v", Condition.where("v.id = ?", id));
    }

    private JsonAnswer<Settled> change(Actor actor, HttpServletRequest request, String statement, Condition which) {
        Condition rows = failed(actor).and(which);
        actor.checkMayChange();
        return posts.changeWithoutInput(
                actor,
                request,
                () -> new Settled(jdbc.sql(statement + " WHERE " + rows.sql())
                        .params(rows.parameters())
                        .update()));
    }

    /** A manager looks after its operators too. */
    private static Condition failed(Actor actor) {
        if (!actor.isHost() && !actor.isManager()) {
            throw Refusal.forbidden("only-managers");
        }
        Condition own = Condition.where(
                "v.party = ? OR v.party LIKE ?", actor.party(), actor.party().id() + "/%");
        return Condition.where("v.failure <> ''").and(actor.isHost() ? Condition.ALWAYS : own);
    }
}
