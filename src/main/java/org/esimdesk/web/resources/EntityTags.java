package org.esimdesk.web.resources;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.esimdesk.shared.merkle.Sha256;
import org.springframework.http.HttpHeaders;

/**
 * A record's {@code ETag} is its version and a digest of its JSON, as in {@code "7-3fa9…"}. The version alone would not
 * do for a strong tag: notes, links and the passing of time change what a reader is given, and leave the version alone.
 */
final class EntityTags {
    private static final int DIGEST_LETTERS = 16;
    private static final Pattern TAG = Pattern.compile("(W/)?\"[^\"]*\"");

    private EntityTags() {}

    static String of(long version, byte[] json) {
        return "\"" + version + "-" + Sha256.hex(json).substring(0, DIGEST_LETTERS) + "\"";
    }

    /**
     * Whether a request's {@code If-Match} lets it act on a version. A version in quotes matches that version, whatever
     * else has changed. A weak tag never matches (RFC 9110, 13.1.1).
     *
     * @param json the record as the caller would now be given it; asked for only if the version fits
     */
    static LongPredicate ifMatch(HttpServletRequest request, Supplier<byte[]> json) {
        List<String> lines = Collections.list(request.getHeaders(HttpHeaders.IF_MATCH));
        String field = String.join(",", lines).strip();
        if (lines.isEmpty() || field.equals("*")) {
            return version -> true;
        }
        List<String> tags = TAG.matcher(field).results().map(MatchResult::group).toList();
        return version -> tags.contains("\"" + version + "\"")
                || (tags.stream().anyMatch(tag -> tag.startsWith("\"" + version + "-"))
                        && tags.contains(of(version, json.get())));
    }
}
