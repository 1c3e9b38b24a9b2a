package org.esimdesk.web.export;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Condition;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.eventstore.views.PageQuery;
import org.esimdesk.eventstore.views.ViewQueries;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.Resource;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** One resource's list as a file, with the filters, search and order of its page. */
@Hidden
public final class ResourceExport {
    public static final int MOST_ROWS = 100_000;
    private static final int ROWS_AT_ONCE = 200;

    private final ExportLayout layout;
    private final ViewQueries queries;
    private final Downloads downloads;

    ResourceExport(ExportLayout layout, ViewQueries queries, Downloads downloads) {
        this.queries = queries;
        this.layout = layout;
        this.downloads = downloads;
    }

    @ResponseBody
    void export(@RequestAttribute Actor actor, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Resource<?> resource = layout.resource();
        PageQuery asked = resource.pageAsked(
                actor, RequestReader.fields(request).set("cursor", "").set("limit", ""));
        // Found by one query, so that a record that changes meanwhile is neither repeated nor missed.
        Page<String> records = queries.ids(asked.sized(MOST_ROWS));
        if (records.next() != null) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "list-too-long", MOST_ROWS);
        }
        Messages own = Requests.messages(request);
        Messages messages = Requests.isApi(request) ? new Messages(own.language(), ZoneOffset.UTC) : own;
        // Not closed after a fault, so that half a workbook cannot pass for a whole one.
        TableWriter table = SheetFormat.start(
                downloads, resource.name(), messages.say(resource.name() + ".title"), request, response);
        table.add(Stream.concat(layout.labels().stream(), Stream.of("sheets.id"))
                .map(messages::say)
                .toList());
        List<String> ids = records.items();
        for (int from = 0; from < ids.size(); from += ROWS_AT_ONCE) {
            Condition part = Condition.among(ids.subList(from, Math.min(ids.size(), from + ROWS_AT_ONCE)));
            for (Listing.RowValues row : layout.values(
                            actor, resource.firstPage(actor, part, asked.sort(), ROWS_AT_ONCE))
                    .items()) {
                table.add(Stream.concat(
                                row.values().stream().map(value -> CellValues.of(value, messages)), Stream.of(row.id()))
                        .toList());
            }
        }
        table.close();
    }
}
