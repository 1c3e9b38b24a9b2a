package org.esimdesk.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esimdesk.refusal.Refusal;
import org.esimdesk.typed.Curves;
import org.springframework.http.MediaType;

/** Files that fill in a form instead of being attached to it. Their names begin with an underscore. */
public final class Uploads {
    private static final String TABLE = "_table:";

    private Uploads() {}

    /** The content of a file field, if a file was chosen. */
    public static Optional<InputStream> open(HttpServletRequest request, String name) throws IOException {
        Optional<Part> part =
                chosen(request).filter(any -> any.getName().equals(name)).findFirst();
        return part.isEmpty() ? Optional.empty() : Optional.of(part.get().getInputStream());
    }

    /** The text of each uploaded table, by the field that it is for. */
    static Map<String, String> tables(HttpServletRequest request) {
        return chosen(request)
                .filter(part -> part.getName().startsWith(TABLE))
                .collect(Collectors.toMap(
                        part -> part.getName().substring(TABLE.length()), Uploads::text, (first, second) -> first));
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
            throw Refusal.of(Refusal.Kind.INVALID, "bad-request");
        }
    }

    /** It reads enough of an overlong file for the field to refuse it. */
    private static String text(Part part) {
        try (InputStream content = part.getInputStream()) {
            byte[] bytes = content.readNBytes(4 * Curves.MOST_CHARACTERS + 4);
            boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
            return new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8);
        } catch (IOException e) {
            throw Refusal.of(Refusal.Kind.INVALID, "bad-request");
        }
    }
}
