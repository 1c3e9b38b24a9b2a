package org.esimdesk.shared.tabular;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Opens a file by its content, and hands over each text and sheet in it, through gzip and ZIP. */
public final class TableSources {

    /** Reads one source, or throws {@link UnsuitableFile}. */
    @FunctionalInterface
    public interface SourceVisitor {
        void visit(TableSource source) throws IOException;
    }

    private static final Pattern CLUTTER = Pattern.compile("(?s)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|Thumbs\\.db)");
    private static final int BUFFER_BYTES = 1 << 16;

    private final TextHints hints;
    private final UnpackMeter meter;
    private final SourceVisitor visitor;
    private final Consumer<String> skipped;
    private final Consumer<String> hidden;
    private @Nullable String firstHidden;
    /** The refusal to give if nothing suitable is found. */
    private @Nullable Refusal whyNot;

    private int files;
    private boolean found;

    private TableSources(
            TextHints hints,
            UnpackMeter meter,
            SourceVisitor visitor,
            Consumer<String> skipped,
            Consumer<String> hidden) {
        this.hints = hints;
        this.meter = meter;
        this.visitor = visitor;
        this.skipped = skipped;
        this.hidden = hidden;
    }

    /**
     * Refuses a file in which the visitor finds nothing suitable.
     *
     * @param progress told the share that has been read, from 0 to 1; it may throw to stop the reading
     * @param skipped told the name of each unsuitable file or sheet, and of each hidden sheet
     */
    public static void each(
            Path file, TextHints hints, DoubleConsumer progress, SourceVisitor visitor, Consumer<String> skipped) {
        each(file, hints, progress, visitor, skipped, skipped);
    }

    /** The same, for a caller that tells hidden sheets from unsuitable ones. */
    public static void each(
            Path file,
            TextHints hints,
            DoubleConsumer progress,
            SourceVisitor visitor,
            Consumer<String> skipped,
            Consumer<String> hidden) {
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw Refusal.unreadable("file-unreadable", file.toString());
        }
        try {
            if (Files.isRegularFile(file)) {
                new TableSources(hints, new UnpackMeter(Files.size(file), progress), visitor, skipped, hidden)
                        .read(file);
            } else {
                // A pipe has no size, and cannot be read twice.
                try (InputStream piped = UnpackMeter.bounded(Files.newInputStream(file));
                        SpooledFile copy = new SpooledFile(piped)) {
                    each(copy.path(), hints, progress, visitor, skipped, hidden);
                }
            }
        } catch (ZipException | EOFException e) {
            throw FileLimits.damaged();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            boolean zip = FileSignature.of(content.readNBytes(4)) == FileSignature.ZIP;
            try (InputStream again = meter.file(Files.newInputStream(file))) {
                attempt("", zip ? () -> archive("", file, 0) : () -> stream("", again, 0));
            }
        }
        if (!found && firstHidden != null && (whyNot == null || isAboutKind(whyNot))) {
            throw Refusal.unreadable("file-hidden-sheet", firstHidden);
        } else if (!found) {
            throw whyNot == null ? Refusal.unreadable("file-empty") : whyNot;
        }
    }

    private void stream(String name, InputStream content, int depth) throws IOException {
        if (depth > FileLimits.NESTED_ARCHIVES) {
            throw FileLimits.tooManyFiles();
        }
        PushbackInputStream bytes = new PushbackInputStream(content, FileSignature.BYTES);
        byte[] head = bytes.readNBytes(FileSignature.BYTES);
        bytes.unread(head);
        FileSignature signature = FileSignature.of(head);
        switch (signature) {
            case TEXT -> visit(new TextSource(name, bytes, hints));
            case GZIP -> {
                try (InputStream inner = meter.unpacked(new GZIPInputStream(bytes, BUFFER_BYTES), 0)) {
                    stream(name, inner, depth + 1);
                }
            }
            case ZIP -> {
                try (SpooledFile copy = new SpooledFile(bytes)) {
                    archive(name, copy.path(), depth);
                }
            }
            default -> throw new UnsuitableFile(signature.refusal());
        }
    }

    private void archive(String name, Path file, int depth) throws IOException {
        try (SafeZip zip = new SafeZip(file, meter, depth == 0)) {
            if (zip.has("xl/workbook.xml") || zip.has("xl/_rels/workbook.xml.rels")) {
                Workbook.each(file, zip, name, sheet -> attempt(sheet.name(), () -> visit(sheet)), this::passOver);
                return;
            }
            if (zip.has("[Content_Types].xml") || zip.has("META-INF/manifest.xml")) {
                throw new UnsuitableFile(Refusal.unreadable("file-other-document"));
            }
            for (ZipEntry entry : zip.entries()) {
                String path = within(name, entry.getName());
                if (!CLUTTER.matcher(entry.getName()).matches()) {
                    try (InputStream content = zip.open(entry, true)) {
                        attempt(path, () -> stream(path, content, depth + 1));
                    }
                }
            }
        }
    }

    private void passOver(String hiddenSheet) {
        if (++files > FileLimits.FILES + 1) {
            throw FileLimits.tooManyFiles();
        }
        firstHidden = firstHidden == null ? hiddenSheet : firstHidden;
        hidden.accept(hiddenSheet);
    }

    private void visit(TableSource source) throws IOException {
        visitor.visit(source);
        found = true;
    }

    private void attempt(String name, UnpackStep step) throws IOException {
        if (++files > FileLimits.FILES + 1) {
            throw FileLimits.tooManyFiles();
        }
        try {
            step.run();
        } catch (UnsuitableFile unsuitable) {
            skipped.accept(name);
            // A table that lacks a column says more than the picture or the empty sheet before it.
            if (whyNot == null || (isAboutKind(whyNot) && !isAboutKind(unsuitable.refusal()))) {
                whyNot = unsuitable.refusal();
            }
        }
    }

    /** Whether it says what sort of file this is, rather than what a table lacks. */
    private static boolean isAboutKind(Refusal refusal) {
        return refusal.errors().stream().anyMatch(error -> error.code().startsWith("file-"));
    }

    static String within(String outer, String inner) {
        String path = outer.isEmpty() ? inner : outer + "/" + inner;
        return path.substring(Math.max(0, path.length() - 200));
    }

    @FunctionalInterface
    private interface UnpackStep {
        void run() throws IOException;
    }
}
