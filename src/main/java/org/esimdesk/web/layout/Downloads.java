package org.esimdesk.web.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.shared.fields.FileRef;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Sends files so that no browser shows or runs them, and notes each in the access log. */
@Component
public class Downloads {
    private final StoredFiles files;
    private final AccessLog accessLog;

    Downloads(StoredFiles files, AccessLog accessLog) {
        this.files = files;
        this.accessLog = accessLog;
    }

    public void send(FileRef file, HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentLengthLong(file.sizeBytes());
        files.copy(file.sha256(), start(file.name(), MediaType.APPLICATION_OCTET_STREAM_VALUE, request, response));
    }

    /** Sets the headers and logs the download, so call it only when the request can no longer be refused. */
    public OutputStream start(String name, String type, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        accessLog.add(
                AccessLog.AccessKind.DOWNLOAD, requireNonNull(Requests.actor(request)), request.getRemoteAddr(), name);
        response.setContentType(type);
        ContentLanguage.declare(request, response);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name, UTF_8).build().toString());
        return response.getOutputStream();
    }
}
