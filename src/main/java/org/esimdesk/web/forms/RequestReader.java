package org.esimdesk.web.forms;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.esimdesk.eventstore.database.Outage;
import org.esimdesk.eventstore.files.StoredFiles;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.web.layout.LargeUploads;
import org.esimdesk.web.layout.Requests;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Turns JSON, form fields and multipart bodies into the same {@link FormData}. */
@Component
public class RequestReader {

    /** The prefix of a form's answer to "which did you mean?". */
    static final String PICK = "_pick:";

    private final StoredFiles files;

    RequestReader(StoredFiles files) {
        this.files = files;
    }

    /** A form's fields or a query's, without the form's own machinery, whose names begin with an underscore. */
    public static FormData fields(HttpServletRequest request) {
        FormData formData = new FormData();
        addFields(request, formData);
        return formData;
    }

    public Submission open() {
        return new Submission(files);
    }

    /** Reads the whole body. This can be slow, so it is done before the writer's lock is taken. */
    public void read(HttpServletRequest request, Submission submission) {
        String type = requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        try {
            if (type.startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)) {
                List<FieldError> unread = addFields(request, submission.formData());
                if (!unread.isEmpty()) {
                    throw Refusal.invalid(unread);
                }
                addFiles(request, submission);
            } else if (Requests.isApi(request)) {
                // Whatever type it claims: curl calls every body a form unless told otherwise.
                readJson(limited(request.getInputStream()), submission);
            } else {
                addFields(request, submission.formData());
            }
        } catch (InvalidParameterException e) {
            Outage.throwIfDiskFull(e);
            throw e.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value()
                    ? Limits.tooLarge(LargeUploads.megabytes(request))
                    : unreadable();
        } catch (IOException | ServletException e) {
            Outage.throwIfDiskFull(e);
            throw unreadable();
        }
    }

    public void readJson(byte[] json, Submission submission) throws IOException {
        JsonInput.read(json, submission.formData(), submission::attach);
    }

    /** A JSON file that holds values and no attachments. */
    public static FormData jsonFile(InputStream file) throws IOException {
        FormData formData = new FormData();
        JsonInput.read(limited(file), formData, (field, name, size, content) -> {
            throw Refusal.invalid(field, "unknown-field");
        });
        return formData;
    }

    private static Refusal unreadable() {
        return Refusal.of(Refusal.Kind.INVALID, "bad-request");
    }

    private static byte[] limited(InputStream content) throws IOException {
        byte[] body = content.readNBytes(Limits.BODY_BYTES + 1);
        if (body.length > Limits.BODY_BYTES) {
            throw Limits.tooLarge();
        }
        return body;
    }

    /** Returns what is wrong with the tables that were uploaded in place of text. */
    static List<FieldError> addFields(HttpServletRequest request, FormData formData) {
        request.getParameterMap().forEach((name, values) -> {
            if (!name.startsWith("_") && !name.equals("lang")) {
                String picked = request.getParameter(PICK + name);
                (picked == null ? List.of(values) : List.of(picked)).forEach(value -> formData.add(name, value));
            }
        });
        return Uploads.addTables(request, formData);
    }

    private static void addFiles(HttpServletRequest request, Submission submission)
            throws IOException, ServletException {
        for (Part part : request.getParts()) {
            String fileName = part.getSubmittedFileName();
            // A browser sends a nameless part for a file field that was left empty.
            if (fileName != null && !fileName.isEmpty() && !part.getName().startsWith("_")) {
                int megabytes = LargeUploads.megabytes(request);
                if (part.getSize() > (long) megabytes << 20) {
                    throw Limits.tooLarge(megabytes);
                }
                try (InputStream content = part.getInputStream()) {
                    submission.attach(part.getName(), fileName, part.getSize(), content);
                }
            }
        }
    }
}
