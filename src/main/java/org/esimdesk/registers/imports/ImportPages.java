package org.esimdesk.registers.imports;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.esimdesk.eventstore.events.Moment;
import org.esimdesk.eventstore.views.Page;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.ValueKind;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parties.Actor;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.shared.tabular.XlsxTable;
import org.esimdesk.web.export.SheetFormat;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.Requests;
import org.esimdesk.web.resources.ApiInput;
import org.esimdesk.web.resources.RecordContext;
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
                        "registers/imports-rows",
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
