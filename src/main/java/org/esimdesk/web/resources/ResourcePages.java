package org.esimdesk.web.resources;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.Fact;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.Forms;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Problem;
import org.esimdesk.web.layout.Requests;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** One resource's list and record pages.  */
@Hidden
final class ResourcePages<S> {

    record ListView(
            Resource<?> resource,
            FormData query,
            ListTable table,
            @Nullable String next,
            boolean narrowed,
            boolean mayCreate) {

        /** What a saved filter would keep of this list's query. */
        public String toSave() {
            return new FormData().patchedBy(query).set("cursor", "").toQuery();
        }
    }

    /** @param earlier the cursor for the history before these entries */
    record RecordView(
            Resource<?> resource,
            Object title,
            Representation representation,
            List<Fact> facts,
            List<History.HistoryEntry> history,
            @Nullable Long earlier,
            @Nullable ReplayPosition past) {
        private static final int UNFOLDED_ACTIONS = 5;

        public List<String> likeliest() {
            return representation.actions().stream().limit(UNFOLDED_ACTIONS).toList();
        }

        public List<String> others() {
            return representation.actions().stream().skip(UNFOLDED_ACTIONS).toList();
        }
    }

    private final Resource<S> resource;

    ResourcePages(Resource<S> resource) {
        this.resource = resource;
    }

    @GetMapping
    ModelAndView list(@RequestAttribute Actor actor, HttpServletRequest request) {
        FormData query = RequestReader.fields(request);
        Page<Listing.RowValues> page;
        Problem problem = null;
        try {
            page = resource.listing().values(actor, resource.pageAsked(actor, query));
        } catch (Refusal badFilter) {
            page = new Page<>(List.of(), null);
            problem = Problem.of(badFilter.kind().status(), badFilter, Requests.messages(request));
        }
        boolean narrowed = query.names().stream()
                .anyMatch(name -> !name.equals("sort") && !query.texts(name).isEmpty());
        String next = page.next() == null
                ? null
                : "?" + query.set("cursor", page.next()).toQuery();
        ListView view = new ListView(
                resource,
                query,
                ListTable.of(resource, page.items(), Requests.messages(request)),
                next,
                narrowed,
                mayCreate(actor));
        return new ModelAndView(
                        "web/list", Map.of("view", view), problem == null ? HttpStatus.OK : HttpStatus.BAD_REQUEST)
                .addObject("problem", problem);
    }

    @GetMapping("/{id}")
    ModelAndView record(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        RecordContext<S> today = resource.open(actor, id);
        try {
            return record(
                    resource.replay(
                            today, ReplayPosition.asked(RequestReader.fields(request), Forms.inputFormat(request))),
                    today,
                    request);
        } catch (Refusal badInstant) {
            ModelAndView page = record(today, today, request);
            page.setStatus(HttpStatus.valueOf(badInstant.kind().status()));
            return page.addObject(
                            "replayProblem",
                            Problem.of(badInstant.kind().status(), badInstant, Requests.messages(request)))
                    .addObject("typedInstant", RequestReader.fields(request).text("at"));
        }
    }

    private ModelAndView record(RecordContext<S> reader, RecordContext<S> today, HttpServletRequest request) {
        String id = reader.id();
        long last = reader.seen().version();
        long until = Math.min(last, Paging.version(RequestReader.fields(request), last));
        long hidden = resource.firstShown(reader) - 1;
        long after = Math.max(hidden, until - Paging.USUAL);
        RecordView view = new RecordView(
                resource,
                resource.title(reader.state()),
                Representation.of(resource, reader),
                Fact.of(resource.particulars(reader.state())),
                History.of(resource, id, after, until, Requests.messages(request)),
                after == hidden ? null : after,
                ReplayPosition.of(resource, reader, today.seen().version()));
        return new ModelAndView(
                        resource.template(),
                        Map.of("view", view, "it", view.representation().body(), "recordPath", resource.path(id)))
                .addObject(
                        "subResource",
                        resource.subResource()
                                .map(subResource -> subResource.content().apply(reader))
                                .orElse(null));
    }

    private boolean mayCreate(Actor actor) {
        try {
            resource.createAction().ifPresent(createAction -> ActionExecutor.checkMayCreate(createAction, actor));
            return resource.createAction().isPresent();
        } catch (Refusal refusal) {
            return false;
        }
    }
}
