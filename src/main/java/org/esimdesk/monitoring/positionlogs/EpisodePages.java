package org.esimdesk.monitoring.positionlogs;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.esimdesk.engineering.screening.Episode;
import org.esimdesk.engineering.screening.EpisodeKind;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.monitoring.positionlogs.LogEvent.Screened;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parsing.Frequencies;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Phrase;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.MapScene;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.RecordContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** A screened log's episodes, with its tracks on the map. */
@Controller
class EpisodePages {
    private static final int USUAL = 50;

    /**
     * @param track what the log calls it
     * @param kind if left out, those that need something or get advice
     */
    record Selection(
            @Nullable String track,
            @Nullable EpisodeKind kind,
            @Between(max = Integer.MAX_VALUE) @Nullable Integer cursor,
            @Between(min = 1, max = Limits.LIST) @Nullable Integer limit,
            @Nullable Instant at) {
        boolean takes(LogResult.NumberedEpisode one) {
            return one.number() > requireNonNullElse(cursor, 0)
                    && (track == null || track.equals(one.episode().terminal()))
                    && (kind == null ? one.finding() : kind == one.episode().kind());
        }
    }

    record EpisodeRow(
            LogResult.NumberedEpisode numbered, @Nullable String report) {}

    private final LogResource resource;
    private final LogFiles files;

    EpisodePages(LogResource resource, LogFiles files) {
        this.resource = resource;
        this.files = files;
    }

    @GetMapping("/api/v1/position-logs/{id}/episodes")
    @ResponseBody
    Page<LogResult.NumberedEpisode> episodes(
            @RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        RecordContext<UploadedLog> today = resource.open(actor, id);
        Selection selection = Binder.bind(Selection.class, RequestReader.fields(request), InputFormat.PROGRAM);
        return page(result(resource.replay(today, new Moment(selection.at))), selection);
    }

    @GetMapping("/position-logs/{id}/episodes")
    ModelAndView map(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        RecordContext<UploadedLog> today = resource.open(actor, id);
        FormData query = RequestReader.fields(request);
        Selection selection = Binder.bind(Selection.class, query, InputFormat.PROGRAM);
        RecordContext<UploadedLog> reader = resource.replay(today, new Moment(selection.at));
        LogResult result = result(reader);
        Messages messages = Requests.messages(request);
        boolean mayAct = actor.mayChange()
                && !reader.moment().isPast()
                && reader.state().status() == UploadedLog.LogStatus.SCREENED;
        Page<EpisodeRow> rows = page(result, selection)
                .map(one ->
                        new EpisodeRow(one, mayAct && actor.party().isAdministration() ? report(one, messages) : null));
        List<MapScene.Line> lines = result.tracks().stream()
                .filter(track -> selection.track == null
                        || selection.track.equals(track.screened().terminal()))
                .flatMap(track ->
                        PositionLogs.lines(track.name(), track.screened().line(), messages).stream())
                .toList();
        return new ModelAndView(
                        "monitoring/episodes",
                        Map.of(
                                "path",
                                resource.path(id),
                                "log",
                                reader.state(),
                                "rows",
                                rows.items(),
                                "selection",
                                selection,
                                "kinds",
                                List.of(EpisodeKind.values()),
                                "mayAct",
                                mayAct,
                                "scene",
                                new MapScene(lines, List.of())))
                .addObject(
                        "next",
                        rows.next() == null
                                ? null
                                : "?" + query.set("cursor", rows.next()).toQuery());
    }

    private LogResult result(RecordContext<UploadedLog> reader) {
        Screened screened = reader.state().screened();
        if (screened == null) {
            throw Refusal.conflict("wrong-status", reader.state().status());
        }
        return files.result(screened);
    }

    private static Page<LogResult.NumberedEpisode> page(LogResult result, Selection selection) {
        int size = requireNonNullElse(selection.limit, USUAL);
        List<LogResult.NumberedEpisode> found =
                result.episodes().filter(selection::takes).limit(size + 1L).toList();
        return found.size() > size
                ? new Page<>(
                        found.subList(0, size),
                        String.valueOf(found.get(size - 1).number()))
                : new Page<>(found, null);
    }

    /** The report form, with what the episode knows filled in. */
    private static String report(LogResult.NumberedEpisode one, Messages messages) {
        Episode episode = one.episode();
        FormData form = new FormData()
                .set(
                        "title",
                        messages.say(Phrase.of("episodes.report-title", one.name(), episode.kind()))
                                .replaceAll("\\p{Cf}", ""))
                .set("description", messages.say(episode.what()))
                .set(
                        "observedFrom",
                        episode.from().truncatedTo(ChronoUnit.SECONDS).toString())
                .set(
                        "observedUntil",
                        episode.until().truncatedTo(ChronoUnit.SECONDS).toString());
        if (episode.worst().frequencyMhz() != null) {
            form.set(
                    "frequencyMhz",
                    Frequencies.write(BigDecimal.valueOf(episode.worst().frequencyMhz())));
        }
        return "/cases/new?"
                + form.set(one.registered() == null ? "interferer.identity" : "terminal", one.name())
                        .toQuery();
    }
}
