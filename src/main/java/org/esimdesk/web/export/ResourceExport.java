package org.esimdesk.web.export;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.Listing;
import org.esimdesk.web.resources.RecordContext;
import org.esimdesk.web.resources.Resource;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** One desk's list as a file, with the filters, search and order of its page. */
@Hidden
public final class ResourceExport<S> {
    public static final int MOST_ROWS = 100_000;

    /** @param labels the message key of each heading */
    public record ExportLayout<S>(List<String> labels, Function<RecordContext<S>, List<@Nullable Object>> values) {
        static <S> ExportLayout<S> of(List<Listing.Column<S>> columns) {
            return new ExportLayout<>(
                    columns.stream().map(Listing.Column::label).toList(), reader -> {
                        List<@Nullable Object> values = new ArrayList<>();
                        columns.forEach(column -> values.add(column.cell().apply(reader)));
                        return values;
                    });
        }
    }

    private final Resource<S> resource;
    private final ExportLayout<S> layout;
    private final Downloads downloads;

    ResourceExport(Resource<S> resource, ExportLayout<S> layout, Downloads downloads) {
        this.resource = resource;
        this.layout = layout;
        this.downloads = downloads;
    }

    @ResponseBody
    void export(@RequestAttribute Actor actor, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Page<Supplier<RecordContext<S>>> records = resource.all(actor, RequestReader.fields(request), MOST_ROWS);
        if (records.next() != null) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "list-too-long", MOST_ROWS);
        }
        Messages own = Requests.messages(request);
        Messages messages = Requests.isApi(request) ? new Messages(own.language(), ZoneOffset.UTC) : own;
        // Not closed after a fault, so that half a workbook cannot pass for a whole one.
        TableWriter table = SheetFormat.start(
                downloads, resource.name(), messages.say(resource.name() + ".title"), request, response);
        table.add(Stream.concat(layout.labels.stream(), Stream.of("sheets.id"))
                .map(messages::say)
                .toList());
        for (Supplier<RecordContext<S>> record : records.items()) {
            RecordContext<S> reader = record.get();
            table.add(Stream.concat(
                            layout.values.apply(reader).stream().map(value -> CellValues.of(value, messages)),
                            Stream.of(reader.id()))
                    .toList());
        }
        table.close();
    }
}
