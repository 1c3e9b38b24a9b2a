package org.esimdesk.shared.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes a text of unknown encoding. It decides at the first byte that is not ASCII, however late that comes. */
final class DecodingReader extends Reader {

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]{1,30})");

    private final InputStream content;
    private final TextHints hints;
    private final @Nullable Charset declared;
    private final CharsetDecoder ascii = StandardCharsets.US_ASCII.newDecoder();
    private final byte[] bytes;
    private int at;
    private int end;
    private @Nullable Reader decided;
    private Charset encoding = UTF_8;
    private boolean guessed;

    DecodingReader(InputStream content, TextHints hints) throws IOException {
        this.content = content;
        this.hints = hints;
        this.bytes = content.readNBytes(SAMPLE_BYTES);
        this.end = bytes.length;
        String start = new String(bytes, 0, Math.min(end, 512), StandardCharsets.ISO_8859_1);
        Matcher xml = DECLARED.matcher(start);
        this.declared = xml.lookingAt() && Charset.isSupported(xml.group(1)) ? Charset.forName(xml.group(1)) : null;
        Charset known = marked(start).orElse(hints.encoding());
        if (known != null) {
            decide(known, bytes);
        }
    }

    Charset encoding() {
        return encoding;
    }

    boolean guessed() {
        return guessed;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (decided != null) {
            return decided.read(into, offset, length);
        }
        if (at == end) {
            at = 0;
            end = content.readNBytes(bytes, 0, bytes.length);
        }
        if (end == 0) {
            return -1;
        }
        ByteBuffer waiting = ByteBuffer.wrap(bytes, at, end - at);
        boolean foreign = ascii.reset()
                .decode(waiting, CharBuffer.wrap(into, offset, length), true)
                .isError();
        int count = waiting.position() - at;
        at += count;
        if (foreign) {
            detect();
        }
        return count == 0 && length > 0 ? read(into, offset, length) : count;
    }

    private void detect() throws IOException {
        // The letter before the first accented one tells a Latin word from a foreign one.
        int context = Math.min(at, 1);
        ByteArrayOutputStream ahead = new ByteArrayOutputStream();
        ahead.write(bytes, at - context, end - at + context);
        ahead.write(content.readNBytes(SAMPLE_BYTES));
        byte[] sample = ahead.toByteArray();
        Charset found = UTF_8;
        if (!CodePages.isUtf8(sample)) {
            // An editor that saves in another encoding leaves the declaration as it was.
            guessed = declared == null || declared.name().startsWith("UTF");
            found = declared == null || guessed ? CodePages.guess(sample, hints.words()) : declared;
        }
        decide(found, Arrays.copyOfRange(sample, context, sample.length));
    }

    private void decide(Charset charset, byte[] ahead) {
        encoding = charset;
        decided = new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(ahead), content), charset);
    }

    private static Optional<Charset> marked(String start) {
        String name = UniversalDetector.detectCharsetFromBOM(
                Arrays.copyOf((start + "    ").getBytes(StandardCharsets.ISO_8859_1), 4));
        if (name != null && Charset.isSupported(name)) {
            return Optional.of(Charset.forName(name));
        }
        // Without a mark, UTF-16 shows by the zero half of each digit and separator.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 10 > start.length() && most > 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.of(most == zeros[0] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
