package org.esimdesk.web.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts in the jar. Each is read when a letter first needs it. */
enum FontFace {
    REGULAR("net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf"),
    BOLD("net/sf/jasperreports/fonts/dejavu/DejaVuSans-Bold.ttf"),
    CHINESE("fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");

    private static final Map<FontFace, byte[]> FILES = new ConcurrentHashMap<>();

    private final String file;

    FontFace(String file) {
        this.file = file;
    }

    /** A copy for one thread. */
    TrueTypeFont open() {
        try {
            TrueTypeFont font =
                    new TTFParser().parse(new RandomAccessReadBuffer(FILES.computeIfAbsent(this, FontFace::read)));
            // Ligatures would change the widths by which lines were broken.
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] read() {
        try (InputStream font = requireNonNull(FontFace.class.getResourceAsStream("/fonts/" + file), file)) {
            return font.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
