package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Refusal;

/** A text in any encoding. Its start can be examined, to tell its format, before it is read. */
public final class TextSource implements TableSource {

    private static final int HEAD_CHARACTERS = FileLimits.LINE_CHARACTERS + 20_000;
    private static final String SEPARATORS = ",;\t|؛،，；";
    private static final Pattern DECLARED = Pattern.compile("(?i)\\s*\"?sep=(.)\"?[,;\\t]*[\\r\\n]");

    private final String name;
    private final DecodingReader decoder;
    private final PushbackReader text;
    private final String head;

    TextSource(String name, InputStream content, TextHints hints) throws IOException {
        this.name = name;
        this.decoder = new DecodingReader(content, hints);
        StringBuilder start = new StringBuilder();
        char[] piece = new char[8_192];
        int count = 0;
        while (count >= 0 && start.length() < HEAD_CHARACTERS) {
            count = decoder.read(piece);
            start.append(piece, 0, Math.max(0, count));
        }
        this.head = start.toString().replaceFirst("^\\x{FEFF}+", "");
        this.text = new PushbackReader(decoder, head.length() + 1);
        text.unread(head.toCharArray());
        if (head.chars()
                                .limit(4_096)
                                .filter(c -> c < '\t' || (c > '\r' && c < 0x1A))
                                .count()
                        * 20
                > Math.min(4_096, head.length())) {
            throw new UnsuitableFile(FileSignature.TEXT.refusal());
        }
        if (head.isBlank() && count < 0) {
            throw new UnsuitableFile(Refusal.unreadable("file-empty"));
        }
    }

    @Override
    public String name() {
        return name;
    }

    /** The start of the text: all of it, or more than the longest line allowed. */
    public String head() {
        return head;
    }

    public Reader reader() {
        return text;
    }

    /** Final only once the text has been read: plain ASCII leaves the question open. */
    public Charset encoding() {
        return decoder.encoding();
    }

    public boolean encodingGuessed() {
        return decoder.guessed();
    }

    /** Each line as a row of one cell. */
    public Rows lines() {
        return split(DelimitedRows.WHOLE_LINES);
    }

    @Override
    public Rows rows(ToIntFunction<List<String>> headerScore) throws IOException {
        Matcher declared = DECLARED.matcher(head);
        String candidates = (declared.lookingAt() ? declared.group(1) : "") + SEPARATORS;
        char best = candidates.charAt(0);
        int bestScore = 0;
        for (int i = 0; i < candidates.length(); i++) {
            char separator = candidates.charAt(i);
            int score = head.indexOf(separator) < 0 ? 0 : score(separator, headerScore);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return split(best);
    }

    private int score(char separator, ToIntFunction<List<String>> headerScore) throws IOException {
        Rows rows = new DelimitedRows(new StringReader(head), separator, head.length() + 1);
        int best = 0;
        for (int i = 0; i < FileLimits.TITLE_ROWS && rows.next(); i++) {
            best = Math.max(best, headerScore.applyAsInt(rows.row().texts()));
        }
        return best;
    }

    private Rows split(char separator) {
        boolean whole = head.length() < FileLimits.LINE_CHARACTERS;
        return new DelimitedRows(text, separator, whole ? head.length() + 1 : Integer.MAX_VALUE);
    }
}
