package org.esimdesk.web.forms;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.esimdesk.eventstore.database.Outage;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.parsing.Curves;
import org.esimdesk.shared.refusal.FieldError;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.TableFiles;
import org.springframework.http.MediaType;

/** Files that fill in a form instead of being attached to it. Their names begin with an underscore. */
public final class Uploads {
    private static final String TABLE = "_table:";

    /** Finding that a table is a bomb takes a while, so not every one is tried. */
    private static final int MOST_ERRORS = 10;

    private Uploads() {}

    /** The content of a file field, if a file was chosen. */
    public static Optional<InputStream> open(HttpServletRequest request, String name) throws IOException {
        Optional<Part> part =
                chosen(request).filter(any -> any.getName().equals(name)).findFirst();
        return part.isEmpty() ? Optional.empty() : Optional.of(part.get().getInputStream());
    }

    /** Puts the text of each uploaded table in the field that it is for, and returns what is wrong with the others. */
    static List<FieldError> addTables(HttpServletRequest request, FormData formData) {
        List<FieldError> errors = new ArrayList<>();
        long characters = 0;
        for (Part part :
                chosen(request).filter(any -> any.getName().startsWith(TABLE)).toList()) {
            String field = part.getName().substring(TABLE.length());
            try {
                String text = text(part);
                characters += text.length();
                formData.set(field, text);
            } catch (Refusal refusal) {
                if (refusal.errors().isEmpty()) {
                    errors.add(new FieldError(
                            field, refusal.code(), refusal.phrase().arguments(), null, List.of()));
                }
                refusal.errors().forEach(error -> errors.add(error.within(field)));
            }
            // They stand for typed text, and a few packed kilobytes can hold a great deal of it.
            if (characters > Limits.BODY_BYTES) {
                throw Limits.tooLarge();
            }
            if (errors.size() >= MOST_ERRORS) {
                break;
            }
        }
        return errors;
    }

    private static Stream<Part> chosen(HttpServletRequest request) {
        if (!requireNonNullElse(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)) {
            return Stream.empty();
        }
        try {
            return request.getParts().stream()
                    .filter(part ->
                            !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty());
        } catch (IOException | ServletException e) {
            Outage.throwIfDiskFull(e);
            throw Refusal.of(Refusal.Kind.INVALID, "bad-request");
        }
    }

    /** It reads enough of an overlong file for the field to refuse it. */
    private static String text(Part part) {
        try (InputStream content = part.getInputStream()) {
            return TableFiles.text(content, Curves.MOST_CHARACTERS);
        } catch (IOException e) {
            throw Refusal.of(Refusal.Kind.INVALID, "bad-request");
        }
    }
}
