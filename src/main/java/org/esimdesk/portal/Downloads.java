package org.esimdesk.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esimdesk.fields.FileRef;
import org.esimdesk.store.StoredFiles;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Sends a stored file so that no browser shows or runs it. */
@Component
public class Downloads {

    private final StoredFiles files;

    Downloads(StoredFiles files) {
        this.files = files;
    }

    public void send(FileRef file, HttpServletResponse response) throws IOException {
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setContentLengthLong(file.sizeBytes());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(file.name(), UTF_8)
                        .build()
                        .toString());
        files.copy(file.sha256(), response.getOutputStream());
    }
}
