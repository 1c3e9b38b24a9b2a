package org.esimdesk.engineering.tracks.json;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.report.LogExcerpt;
import org.esimdesk.engineering.tracks.report.LogFormat;
import org.esimdesk.engineering.tracks.report.LogLayout;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.tables.TableLog;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.FileLimits;
import org.esimdesk.shared.tabular.TextSource;
import org.esimdesk.shared.tabular.UnsuitableFile;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads GeoJSON, lists of positions, JSON lines and readsb's traces. A key may first appear in the last object, so the
 * objects are first streamed to a temporary file, and then read as a table whose headings are all their keys.
 */
public final class JsonLog {

    private static final int MOST_LEVELS = 100;
    private static final Pattern START =
            Pattern.compile("(?:\\s++|//[^\\n]*+\\n){0,50}+(\\{\\s*+[\"}/]|\\[\\s*+[\\[{\\]/])");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            // Otherwise the parser keeps every key that it has seen.
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            // What editing by hand leaves, and the NaN that Python writes for an empty value.
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_LEVELS)
                    .maxStringLength(FileLimits.LINE_CHARACTERS)
                    .maxNameLength(FileLimits.LINE_CHARACTERS)
                    .build())
            .build();

    private JsonLog() {}

    public static boolean isIn(String head) {
        return START.matcher(head).lookingAt();
    }

    /** @param onProgress run for each row of the second pass, so that the reading can be cancelled */
    public static void read(LogFile file, TextSource text, Consumer<LogExcerpt> shown, Runnable onProgress)
            throws IOException {
        file.format = LogFormat.JSON;
        JsonKeys keys = new JsonKeys(LogHeadings.names(file.log().options));
        try (JsonSpool spool = new JsonSpool(keys)) {
            JsonWalker walker = new JsonWalker(keys, spool);
            walk(text, walker, spool);
            if (spool.rows() == 0) {
                throw new UnsuitableFile(Refusal.unreadable("log-json-no-positions", keys.first()));
            }
            file.layout = walker.sawTrace() ? LogLayout.READSB : LogLayout.OWN;
            TableLog.read(file, spool.table(text.name(), onProgress), shown);
            file.headerLine = 1;
            file.note(LogNote.NOT_POSITIONS, walker.firstOtherLine(), walker.others());
        }
    }

    private static void walk(TextSource text, JsonWalker walker, JsonSpool spool) throws IOException {
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), text.reader())) {
            walker.walk(json);
        } catch (JacksonIOException e) {
            throw e.getCause();
        } catch (StreamConstraintsException e) {
            throw tooComplex();
        } catch (JacksonException e) {
            Refusal broken = Refusal.unreadable(
                    "log-bad-json",
                    String.valueOf(
                            e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNr())));
            // Beside logs in an archive, a broken file that has shown no position is only skipped.
            throw spool.rows() == 0 ? new UnsuitableFile(broken) : broken;
        }
    }

    static Refusal tooComplex() {
        return Refusal.of(
                Refusal.Kind.TOO_LARGE,
                "log-complex-json",
                MOST_LEVELS,
                FileLimits.LINE_CHARACTERS,
                JsonWalker.MOST_POINTS);
    }
}
