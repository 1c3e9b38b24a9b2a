package org.esimdesk.engineering.tracks.nmea;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.esimdesk.engineering.tracks.report.FileReading.LogNote;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.TimeScanner;
import org.jspecify.annotations.Nullable;

/** Joins the sentences of AIS messages that come in several parts, which may be mixed with those of others. */
final class AisAssembler {

    private static final int MOST_OPEN = 256;
    private static final int PAYLOAD = 5;

    private static final class OpenMessage {
        final AisPayload payload = new AisPayload();
        long line;
        long stamp;
        int parts;
    }

    private final LogFile file;
    private final AisPayload single = new AisPayload();
    private final Map<Integer, OpenMessage> open = new LinkedHashMap<>();
    private long firstStamp = TimeScanner.NONE;

    AisAssembler(LogFile file) {
        this.file = file;
    }

    /**
     * The whole message once its last sentence has come, and otherwise null.
     *
     * @param source what the line's tag block has in common with those of the other parts
     * @param stamp the line's own time, or {@link TimeScanner#NONE}
     */
    @Nullable
    AisPayload add(NmeaSentence sentence, long line, int source, long stamp) {
        int total = sentence.letter(1) - '0';
        int part = sentence.letter(2) - '0';
        firstStamp = TimeScanner.NONE;
        if (sentence.fields() <= PAYLOAD + 1 || part < 1 || part > total || total > 9) {
            return broken(line);
        } else if (total == 1) {
            single.clear();
            return append(single, sentence) ? single : broken(line);
        }
        int key = Objects.hash(
                source, total, sentence.letter(3), sentence.letter(4), sentence.chars()[sentence.start(0)]);
        OpenMessage message = open.remove(key);
        if (part == 1) {
            abandon(message);
            abandon(
                    open.size() < MOST_OPEN
                            ? null
                            : open.remove(open.keySet().iterator().next()));
            message = new OpenMessage();
            message.line = line;
            message.stamp = stamp;
        }
        if (message == null || ++message.parts != part || !append(message.payload, sentence)) {
            return broken(line);
        } else if (part < total) {
            open.put(key, message);
            return null;
        }
        firstStamp = message.stamp;
        return message.payload;
    }

    /** The time on the first line of the last message, if it had several. */
    long firstStamp() {
        return firstStamp;
    }

    void finish() {
        open.values().forEach(this::abandon);
    }

    private static boolean append(AisPayload payload, NmeaSentence sentence) {
        return payload.append(sentence.chars(), sentence.start(PAYLOAD), sentence.end(PAYLOAD));
    }

    private void abandon(@Nullable OpenMessage message) {
        if (message != null) {
            file.note(LogNote.AIS_BROKEN, message.line);
        }
    }

    private @Nullable AisPayload broken(long line) {
        file.note(LogNote.AIS_BROKEN, line);
        return null;
    }
}
