package org.esimdesk.shared.tabular;

import org.esimdesk.shared.refusal.Refusal;

/** What a file may ask of the reader, so that none can exhaust the heap or keep it busy for ever. */
public final class FileLimits {

    public static final int UNPACKED_GIGABYTES = 4;

    /** Logs pack by 5 to 50 times; one line repeated for ever packs by over 300. */
    public static final int PACKING_RATIO = 200;

    public static final int NESTED_ARCHIVES = 3;
    public static final int FILES = 2_000;
    public static final int LINE_CHARACTERS = 100_000;
    public static final int COLUMNS = 1_000;

    /** The header must be among this many rows that are not empty. */
    public static final int TITLE_ROWS = 100;

    /** A workbook's texts and styles are held in memory. */
    public static final int WORKBOOK_MEGABYTES = 100;

    private FileLimits() {}

    static Refusal bomb() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "file-bomb", PACKING_RATIO);
    }

    static Refusal tooManyFiles() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "file-many-entries", FILES, NESTED_ARCHIVES);
    }

    static Refusal longLine(long line) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "file-long-line", String.valueOf(line), LINE_CHARACTERS);
    }

    static Refusal tooManyColumns(long line) {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "file-many-columns", String.valueOf(line), COLUMNS);
    }

    static Refusal damaged() {
        return Refusal.unreadable("file-damaged");
    }
}
