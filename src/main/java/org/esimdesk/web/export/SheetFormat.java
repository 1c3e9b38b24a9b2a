package org.esimdesk.web.export;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.tabular.CsvTable;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.shared.tabular.XlsxTable;
import org.esimdesk.web.forms.RequestReader;
import org.esimdesk.web.layout.Downloads;
import org.esimdesk.web.layout.Requests;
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
