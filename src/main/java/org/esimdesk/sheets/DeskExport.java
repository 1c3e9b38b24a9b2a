package org.esimdesk.sheets;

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
import org.esimdesk.desks.Attempt;
import org.esimdesk.desks.Desk;
import org.esimdesk.desks.Listing;
import org.esimdesk.forms.Intake;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Downloads;
import org.esimdesk.portal.Requests;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.store.Page;
import org.esimdesk.tables.TableWriter;
import org.esimdesk.words.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** One desk's list as a file, with the filters, search and order of its page. */
@Hidden
final class DeskExport<S> {
    static final int MOST_ROWS = 100_000;

    /** @param labels the message key of each heading */
    record Layout<S>(List<String> labels, Function<Attempt<S>, List<@Nullable Object>> values) {
        static <S> Layout<S> of(List<Listing.Column<S>> columns) {
            return new Layout<>(columns.stream().map(Listing.Column::label).toList(), reader -> {
                List<@Nullable Object> values = new ArrayList<>();
                columns.forEach(column -> values.add(column.cell().apply(reader)));
                return values;
            });
        }
    }

    private final Desk<S> desk;
    private final Layout<S> layout;
    private final Downloads downloads;

    DeskExport(Desk<S> desk, Layout<S> layout, Downloads downloads) {
        this.desk = desk;
        this.layout = layout;
        this.downloads = downloads;
    }

    @ResponseBody
    void export(@RequestAttribute Actor actor, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Page<Supplier<Attempt<S>>> records = desk.all(actor, Intake.fields(request), MOST_ROWS);
        if (records.next() != null) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "list-too-long", MOST_ROWS);
        }
        Words own = Requests.words(request);
        Words words = Requests.isApi(request) ? new Words(own.language(), ZoneOffset.UTC) : own;
        // Not closed after a fault, so that half a workbook cannot pass for a whole one.
        TableWriter table =
                SheetFormat.start(downloads, desk.name(), words.say(desk.name() + ".title"), request, response);
        table.add(Stream.concat(layout.labels.stream(), Stream.of("sheets.id"))
                .map(words::say)
                .toList());
        for (Supplier<Attempt<S>> record : records.items()) {
            Attempt<S> reader = record.get();
            table.add(Stream.concat(
                            layout.values.apply(reader).stream().map(value -> Cells.of(value, words)),
                            Stream.of(reader.id()))
                    .toList());
        }
        table.close();
    }
}
