package org.esimdesk.sheets;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.esimdesk.fields.Binder;
import org.esimdesk.fields.FormData;
import org.esimdesk.fields.InputFormat;
import org.esimdesk.fields.Names;
import org.esimdesk.forms.RequestReader;
import org.esimdesk.portal.Downloads;
import org.esimdesk.portal.Requests;
import org.esimdesk.tables.CsvTable;
import org.esimdesk.tables.TableWriter;
import org.esimdesk.tables.XlsxTable;
import org.jspecify.annotations.Nullable;

/** The kinds of file that the portal writes. */
public enum SheetFormat {
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private record Asked(@Nullable SheetFormat format) {}

    private final String mediaType;

    SheetFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** By {@code ?format=}, and otherwise CSV. */
    static SheetFormat askedBy(HttpServletRequest request) {
        FormData asked =
                new FormData().add("format", RequestReader.fields(request).text("format"));
        return requireNonNullElse(Binder.bind(Asked.class, asked, InputFormat.PROGRAM).format, CSV);
    }

    /** Begins a download in the format that a request asks for. Call it once nothing else is left to refuse. */
    public static TableWriter start(
            Downloads downloads, String name, String title, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        SheetFormat format = askedBy(request);
        OutputStream out = downloads.start(name + "." + Names.kebab(format), format.mediaType, request, response);
        return format == CSV
                ? new CsvTable(out)
                : new XlsxTable(
                        out, title, Requests.messages(request).language().rightToLeft());
    }
}
