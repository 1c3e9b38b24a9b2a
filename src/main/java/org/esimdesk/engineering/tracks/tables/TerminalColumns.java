package org.esimdesk.engineering.tracks.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.esimdesk.engineering.tracks.ShipParticulars;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.rows.Decimal;
import org.esimdesk.engineering.tracks.rows.LogFile;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.engineering.tracks.rows.RowOutcomes;
import org.esimdesk.engineering.tracks.rows.TerminalIndex;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;
import org.esimdesk.shared.tabular.Row;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** A row's terminal, with its other names and the particulars of its ship. */
final class TerminalColumns {

    private static final int REMEMBERED = 1 << 13;
    private static final int LONGEST_SHIP_M = 1_022;
    private static final Set<String> NAME_WORDS = LogHeadings.keys("name-words");
    private static final Set<String> CALL_SIGN_WORDS = LogHeadings.keys("call-sign-words");

    private final LogFile file;
    private final int[] names;
    /** The columns of the ship's name, IMO number, call sign, type and length; each may be -1. */
    private final int[] particulars;

    private final boolean anyParticulars;
    private final double metresPerLength;
    /** Names seen before, by their hash, so that a row makes no string. */
    private final @Nullable String[] spellings = new String[REMEMBERED];

    private final int[] terminals = new int[REMEMBERED];
    /** The hash of the particulars that were last read for each of those names. */
    private final int[] described = new int[REMEMBERED];

    TerminalColumns(LogFile file, ColumnChoice columns, int[] names) {
        this.file = file;
        this.names = names;
        boolean ships = !file.layout.isOfAircraft() && file.log().options.kind() != EsimKind.AERONAUTICAL;
        particulars = ships
                ? new int[] {
                    named(columns, NAME_WORDS::contains, word -> word.matches("id|mmsi|imo")),
                    named(columns, word -> word.matches("(lr)?imo.*"), word -> false),
                    named(columns, CALL_SIGN_WORDS::contains, word -> false),
                    columns.takeFirst(LogColumn.SHIP_TYPE),
                    columns.takeFirst(LogColumn.SHIP_LENGTH)
                }
                : new int[0];
        anyParticulars = Arrays.stream(particulars).anyMatch(index -> index >= 0);
        boolean feet =
                ships && particulars[4] >= 0 && columns.heading(particulars[4]).matches("(?i).*(ft|feet)\\W*");
        metresPerLength = feet ? LogUnit.FEET.convert(1) : 1;
    }

    int read(Row row) {
        int column = names.length == 0 ? -1 : names[0];
        int slot = row.hash(column) & (REMEMBERED - 1);
        String known = spellings[slot];
        if (known == null || !row.is(column, known)) {
            String id = row.text(column);
            terminals[slot] = file.terminal(id);
            spellings[slot] = id.length() > LogLimits.NAME_CHARACTERS ? null : id;
            described[slot] = 0;
        }
        for (int i = 1; i < names.length; i++) {
            file.log().terminals.alias(terminals[slot], row, names[i]);
        }
        if (anyParticulars) {
            describe(row, slot);
        }
        return terminals[slot];
    }

    /** The terminal of a row that is set aside. Its name does not count as one of the file's, since it may be debris. */
    int readSetAside(Row row) {
        String id = row.text(names.length == 0 ? -1 : names[0]);
        return id.isEmpty() ? file.terminal("") : file.log().terminals.numberOr(id, RowOutcomes.NOBODY);
    }

    private void describe(Row row, int slot) {
        int hash = 0;
        for (int column : particulars) {
            hash = 31 * hash + row.hash(column);
        }
        if (hash != described[slot]) {
            described[slot] = hash;
            String imo = requireNonNullElse(text(row, 1), "").replaceAll("\\D", "");
            String type = text(row, 3);
            double length = new Decimal().parse(row.text(particulars[4])) * metresPerLength;
            ShipParticulars ship = new ShipParticulars(
                    text(row, 0),
                    imo.matches("[1-9]\\d{6}") ? imo : null,
                    text(row, 2),
                    type == null || type.matches("0([.,]0+)?") ? null : type.replaceFirst("(?<=^\\d\\d)[.,]0+$", ""),
                    length >= 1 && length <= LONGEST_SHIP_M ? (int) Math.round(length) : null);
            file.log().terminals.describe(terminals[slot], ship);
        }
    }

    private @Nullable String text(Row row, int part) {
        String cell = row.text(particulars[part]);
        return cell.length() > LogLimits.NAME_CHARACTERS || TerminalIndex.isPlaceholder(cell)
                ? null
                : TerminalIndex.clean(cell);
    }

    /** The first of the columns that name the terminal whose heading has such a word, and none of the others. */
    private int named(ColumnChoice columns, Predicate<String> wanted, Predicate<String> unwanted) {
        return columns.table().headings(LogColumn.ID).stream()
                .filter(heading -> HeadingFit.of(heading).compareTo(HeadingFit.PLAIN) <= 0
                        && Arrays.stream(names).anyMatch(index -> index == heading.index()))
                .filter(heading -> {
                    List<String> words = new ArrayList<>(ColumnNames.words(heading.text()));
                    words.add(TypedText.identifierKey(heading.text()));
                    return words.stream().anyMatch(wanted) && words.stream().noneMatch(unwanted);
                })
                .mapToInt(ColumnHeading::index)
                .findFirst()
                .orElse(-1);
    }
}
