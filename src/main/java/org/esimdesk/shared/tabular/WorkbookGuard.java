package org.esimdesk.shared.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.esimdesk.shared.refusal.Refusal;

/**
 * Looks through a workbook before the library does. The library trusts it: it keeps all shared texts, and grows its
 * lists to whatever column or text number a cell names.
 */
final class WorkbookGuard {

    private static final Pattern ADDRESS = Pattern.compile("|\\$?[A-Za-z]{1,3}\\$?\\d{1,8}");
    private static final int MOST_CELLS = 20_000;
    private static final int MOST_ARRAY_FORMULAS = 1_000;
    private static final int OBJECT_BYTES = 56;

    private long heldBytes;
    private long rows;
    private long sharedTexts;
    private long highestShared = -1;
    private int arrayFormulas;
    private int cells;
    private long rowCharacters;
    private boolean inRow;
    private boolean isoDates;
    /** Inside a shared text or a shared formula, which the library keeps in memory. */
    private boolean inHeld;

    private boolean sharedCell;

    private WorkbookGuard() {}

    static WorkbookGuard check(SafeZip zip) throws IOException {
        WorkbookGuard guard = new WorkbookGuard();
        for (ZipEntry entry : zip.entries()) {
            try (InputStream content = zip.open(entry, false)) {
                TextSource part = new TextSource(entry.getName(), content, TextHints.NONE);
                // A part is known by its content, since the workbook may give it any name.
                String head = part.head().stripLeading();
                if (head.isEmpty() || head.startsWith("<")) {
                    guard.check(new SafeXml(part));
                }
            } catch (UnsuitableFile picture) {
                // Not XML, so the library cannot read it either.
            }
        }
        if (guard.highestShared >= guard.sharedTexts) {
            throw FileLimits.damaged();
        }
        return guard;
    }

    /** In all sheets. */
    long rows() {
        return rows;
    }

    /** Whether a cell has the type {@code d}. */
    boolean hasIsoDates() {
        return isoDates;
    }

    private void check(SafeXml xml) throws IOException {
        while (xml.next()) {
            rowCharacters += inRow ? xml.textLength() : 0;
            heldBytes += inHeld ? 2L * xml.textLength() : 0;
            if (xml.isStart()) {
                open(xml);
            } else {
                close(xml);
            }
            if (rowCharacters >= FileLimits.LINE_CHARACTERS || xml.textLength() >= FileLimits.LINE_CHARACTERS) {
                throw FileLimits.longLine(rows);
            }
            if (heldBytes > (long) FileLimits.WORKBOOK_MEGABYTES << 20 || arrayFormulas > MOST_ARRAY_FORMULAS) {
                throw Refusal.of(Refusal.Kind.TOO_LARGE, "file-heavy-workbook");
            }
        }
    }

    private void open(SafeXml xml) {
        switch (xml.name()) {
            case "row" -> {
                rows++;
                inRow = true;
            }
            case "workbook" -> refuseStrictIf(xml.attribute("conformance").equals("strict"));
            case "c" -> {
                isoDates |= xml.attribute("t").equals("d");
                sharedCell = xml.attribute("t").equals("s");
                if (++cells > MOST_CELLS || !ADDRESS.matcher(xml.attribute("r")).matches()) {
                    throw FileLimits.tooManyColumns(rows);
                }
            }
            case "si" -> {
                sharedTexts++;
                heldBytes += OBJECT_BYTES;
                inHeld = true;
            }
            case "f" -> {
                inHeld = !xml.attribute("ref").isEmpty();
                heldBytes += inHeld ? 4 * OBJECT_BYTES : 0;
                arrayFormulas += xml.attribute("t").equals("array") ? 1 : 0;
            }
            case "relationship", "xf", "numfmt", "sheet" -> heldBytes += 4 * OBJECT_BYTES + 2L * xml.attributesLength();
            default -> {}
        }
    }

    private void close(SafeXml xml) {
        switch (xml.name()) {
            case "row" -> {
                inRow = false;
                cells = 0;
                rowCharacters = 0;
            }
            case "si", "f" -> inHeld = false;
            case "c" -> sharedCell = false;
            case "v" -> highestShared = Math.max(highestShared, sharedCell ? number(xml.text()) : -1);
            default -> {}
        }
    }

    /** The library does not know the strict form, and would call the workbook damaged. */
    private static void refuseStrictIf(boolean strict) {
        if (strict) {
            throw Refusal.unreadable("file-strict-workbook");
        }
    }

    private static int number(String text) {
        try {
            return text.isEmpty() ? -1 : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw FileLimits.damaged();
        }
    }
}
