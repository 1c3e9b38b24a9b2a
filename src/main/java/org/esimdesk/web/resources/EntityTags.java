package org.esimdesk.web.resources;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.esimdesk.shared.merkle.Sha256;
import org.esimdesk.shared.parties.Actor;
import org.springframework.http.HttpHeaders;
import org.springframework.util.function.SingletonSupplier;

/**
 * A record's {@code ETag} is its version, a mark of the reader's account, and a digest of the JSON that the reader is
 * given. The version alone would not do for a strong tag: notes, links and the passing of time change the JSON, and
 * leave the version alone.
 */
final class EntityTags {
    private static final int READER_LETTERS = 8;
    private static final int DIGEST_LETTERS = 16;
    private static final Pattern ANY_TAG = Pattern.compile("(W/)?\"[^\"]*\"");
    private static final Pattern OWN_TAG = Pattern.compile("\"(\\d+)(?:-(\\p{XDigit}+)-\\p{XDigit}+)?\"");

    private EntityTags() {}

    static String of(long version, Actor reader, byte[] json) {
        return "\"" + version + "-" + mark(reader) + "-" + Sha256.hex(json).substring(0, DIGEST_LETTERS) + "\"";
    }

    /**
     * Whether a request's {@code If-Match} lets it act on a version. A weak tag never matches (RFC 9110, 13.1.1). Clients
     * also send a bare version, or a tag that another account was given, and of those only the version can be compared.
     *
     * @param json the record as the actor would now be given it; asked for only if the version fits
     */
    static LongPredicate ifMatch(HttpServletRequest request, Actor actor, Supplier<byte[]> json) {
        List<String> lines = Collections.list(request.getHeaders(HttpHeaders.IF_MATCH));
        String field = String.join(",", lines).strip();
        if (lines.isEmpty() || field.equals("*")) {
            return version -> true;
        }
        Supplier<byte[]> present = SingletonSupplier.of(json);
        return version -> ANY_TAG.matcher(field)
                .results()
                .map(tag -> OWN_TAG.matcher(tag.group()))
                .filter(tag -> tag.matches() && tag.group(1).equals(String.valueOf(version)))
                .anyMatch(tag ->
                        !mark(actor).equals(tag.group(2)) || tag.group().equals(of(version, actor, present.get())));
    }

    private static String mark(Actor reader) {
        return Sha256.hex(reader.account()).substring(0, READER_LETTERS);
    }
}
