package org.esimdesk.sheets;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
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
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;

/** One desk's list as a file, with the filters, search and order of its page. */
@Hidden
final class DeskExport<S> {
    static final int MOST_ROWS = 100_000;

    private final Desk<S> desk;
    private final List<Listing.Column<S>> columns;
    private final Downloads downloads;

    DeskExport(Desk<S> desk, List<Listing.Column<S>> columns, Downloads downloads) {
        this.desk = desk;
        this.columns = Stream.concat(columns.stream(), Stream.of(new Listing.Column<S>("sheets.id", Attempt::id)))
                .toList();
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
        TableWriter table = SheetFormat.start(downloads, desk.name(), words.say(desk.name() + ".title"), request, response);
        table.add(columns.stream().map(column -> words.say(column.label())).toList());
        for (Supplier<Attempt<S>> record : records.items()) {
            Attempt<S> reader = record.get();
            table.add(columns.stream().map(column -> Cells.of(column.cell().apply(reader), words)).toList());
        }
        table.close();
    }
}
