package org.esimdesk.sheets;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.esimdesk.desks.ApiInput;
import org.esimdesk.desks.RecordContext;
import org.esimdesk.fields.Between;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.InputFormat;
import org.esimdesk.fields.Limits;
import org.esimdesk.fields.Names;
import org.esimdesk.fields.ValueKind;
import org.esimdesk.forms.RequestReader;
import org.esimdesk.parties.Actor;
import org.esimdesk.portal.Downloads;
import org.esimdesk.portal.Requests;
import org.esimdesk.store.Moment;
import org.esimdesk.store.Page;
import org.esimdesk.tables.TableWriter;
import org.esimdesk.tables.XlsxTable;
import org.esimdesk.words.Messages;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** The empty tables to fill in, and all the rows of an import. */
@Controller
class ImportPages {
    private static final int USUAL = 100;

    record RowQuery(
            RowResult.@Nullable RowEffect effect,
            @Between(max = SheetFile.MOST_ROWS) @Nullable Integer cursor,
            @Between(min = 1, max = Limits.LIST) @Nullable Integer limit,
            @Nullable Instant at) {}

    record TemplateQuery(
            RegisterSheets.ImportTarget register, @Nullable SheetFormat format) {}

    private final ImportResource resource;
    private final ImportReports reports;
    private final RegisterSheets sheets;
    private final Downloads downloads;

    ImportPages(ImportResource resource, ImportReports reports, RegisterSheets sheets, Downloads downloads) {
        this.resource = resource;
        this.reports = reports;
        this.sheets = sheets;
        this.downloads = downloads;
    }

    @GetMapping({"/imports/template", "/api/v1/imports/template"})
    @ApiInput(TemplateQuery.class)
    @ResponseBody
    void importTemplate(HttpServletRequest request, HttpServletResponse response) throws IOException {
        RegisterSheets.ImportTarget register =
                Binder.bind(TemplateQuery.class, RequestReader.fields(request), InputFormat.PROGRAM).register;
        List<SheetColumn> columns = sheets.of(register).columns;
        Messages messages = Requests.messages(request);
        try (TableWriter table = SheetFormat.start(
                downloads, Names.kebab(register) + "-template", messages.show(register), request, response)) {
            if (table instanceof XlsxTable workbook) {
                IntStream.range(0, columns.size())
                        .filter(index -> columns.get(index).field().kind() != ValueKind.DATE)
                        .forEach(workbook::keepAsText);
            }
            table.add(
                    columns.stream().map(column -> messages.say(column.label())).toList());
        }
    }

    @GetMapping("/api/v1/imports/{id}/rows")
    @ApiInput(RowQuery.class)
    @ResponseBody
    Page<RowResult> importRows(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        RecordContext<Import> today = resource.open(actor, id);
        RowQuery query = Binder.bind(RowQuery.class, RequestReader.fields(request), InputFormat.PROGRAM);
        int size = requireNonNullElse(query.limit, USUAL);
        List<RowResult> found = reports
                .of(resource.replay(today, new Moment(query.at)).state())
                .rows()
                .stream()
                .skip(requireNonNullElse(query.cursor, 0))
                .filter(row -> query.effect == null || query.effect == row.effect())
                .limit(size + 1L)
                .toList();
        return found.size() > size
                ? new Page<>(
                        found.subList(0, size),
                        String.valueOf(found.get(size - 1).number()))
                : new Page<>(found, null);
    }

    @GetMapping("/imports/{id}/rows")
    ModelAndView page(@RequestAttribute Actor actor, @PathVariable String id, HttpServletRequest request) {
        Page<RowResult> rows = importRows(actor, id, request);
        String next = rows.next() == null
                ? null
                : "?" + RequestReader.fields(request).set("cursor", rows.next()).toQuery();
        return new ModelAndView(
                        "imports/rows",
                        Map.of(
                                "rows",
                                rows.items(),
                                "path",
                                resource.path(id),
                                "facts",
                                resource.particulars(resource.open(actor, id).state())))
                .addObject("next", next);
    }
}
