package org.esimdesk.engineering.tracks.rows;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.ShipParticulars;
import org.esimdesk.engineering.tracks.report.LogLimits;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.tabular.Row;

/** The terminals of a log, numbered in order of appearance. Names that differ only in letter case or in the
 * formatting of a number are one terminal. */
public final class TerminalIndex {

    public static final int NONE = -1;

    private static final int MOST_ALIASES = 8;
    private static final long MOST_BYTES = 64L << 20;
    private static final int STRING_BYTES = 72;

    /** What a spreadsheet makes of an MMSI: 219000734.0, or 219,000,734. */
    private static final Pattern FORMATTED =
            Pattern.compile("\\d{3,}[.,]0+|\\d{1,3}([ ,.'’٬])\\d{3}\\1\\d{3}([.,]0{1,2})?");

    private static final Pattern PREFIXED_ADDRESS = Pattern.compile("0x\\p{XDigit}{6}");
    private static final Set<String> PLACEHOLDERS =
            Set.of("", "unknown", "undefined", "na", "nan", "null", "none", "imo0000000");

    private static final class LoggedTerminal {
        final List<String> aliases = new ArrayList<>(0);
        final List<String> aliasSpellings = new ArrayList<>(0);
        final String id;
        ShipParticulars particulars = ShipParticulars.NONE;
        /** Its own number, or that of the terminal that it turned out to be. */
        int sameAs;

        LoggedTerminal(String id, int number) {
            this.id = id;
            this.sameAs = number;
        }
    }

    private final List<LoggedTerminal> terminals = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private int named;
    private long bytes;

    /** The terminal's number, or {@link #NONE} if the text is no name. */
    public int number(String spelling) {
        Integer known = numbers.get(spelling);
        if (known != null) {
            return known;
        }
        String id = spelling.length() > LogLimits.NAME_CHARACTERS ? "" : clean(spelling);
        if (id.isEmpty()) {
            return NONE;
        }
        int number = numbers.computeIfAbsent(id.toUpperCase(Locale.ROOT), key -> {
            named++;
            return add(id);
        });
        numbers.put(spelling, number);
        bytes += 2L * (STRING_BYTES + spelling.length());
        if (named > LogLimits.TERMINALS || bytes > MOST_BYTES) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "log-many-terminals", LogLimits.TERMINALS);
        }
        return number;
    }

    /** The same, but once half the room for names is taken, it adds none. */
    public int numberOr(String spelling, int otherwise) {
        boolean full = named > LogLimits.TERMINALS / 2 || bytes > MOST_BYTES / 2;
        int number = full ? numbers.getOrDefault(spelling, NONE) : number(spelling);
        return number == NONE ? otherwise : number;
    }

    /** A terminal for a file's rows that name none. */
    int unnamed() {
        return add("");
    }

    public void join(int number, int other) {
        terminals.get(number).sameAs = other;
        describe(other, terminals.get(number).particulars);
        aliases(number).forEach(alias -> addAlias(terminals.get(other), alias));
    }

    public int resolved(int number) {
        int same = number;
        while (terminals.get(same).sameAs != same) {
            same = terminals.get(same).sameAs;
        }
        return same;
    }

    /** Adds the parts that are not known yet. None is kept once names take half their room. */
    public void describe(int number, ShipParticulars ship) {
        LoggedTerminal terminal = terminals.get(number);
        ShipParticulars fuller = terminal.particulars.or(ship);
        if (!fuller.equals(terminal.particulars) && bytes <= MOST_BYTES / 2) {
            terminal.particulars = fuller;
            bytes += 2L * STRING_BYTES;
        }
    }

    public ShipParticulars particulars(int number) {
        return terminals.get(number).particulars;
    }

    /** Whether the text stands for a name that is not known. */
    public static boolean isPlaceholder(String text) {
        return PLACEHOLDERS.contains(TypedText.identifierKey(text));
    }

    public void alias(int number, String name) {
        if (terminals.get(number).aliases.size() < MOST_ALIASES && bytes <= MOST_BYTES / 2) {
            addAlias(terminals.get(number), name);
        }
    }

    /** Notes another name. A few are kept for each terminal, and none once names take half their room. */
    public void alias(int number, Row row, int column) {
        LoggedTerminal terminal = terminals.get(number);
        List<String> seen = terminal.aliasSpellings;
        int length = row.end(column) - row.start(column);
        if (length == 0
                || length > LogLimits.NAME_CHARACTERS
                || seen.size() >= MOST_ALIASES
                || bytes > MOST_BYTES / 2) {
            return;
        }
        for (int i = 0; i < seen.size(); i++) {
            if (row.is(column, seen.get(i))) {
                return;
            }
        }
        String spelling = row.text(column);
        seen.add(spelling);
        bytes += STRING_BYTES + 2L * length;
        String alias = clean(spelling);
        if (!isPlaceholder(alias)) {
            addAlias(terminal, alias.equals(spelling) ? spelling : alias);
        }
    }

    public int size() {
        return terminals.size();
    }

    public String id(int number) {
        return terminals.get(number).id;
    }

    public List<String> aliases(int number) {
        return terminals.get(number).aliases.stream().sorted().toList();
    }

    private static void addAlias(LoggedTerminal terminal, String alias) {
        if (!alias.equalsIgnoreCase(terminal.id) && terminal.aliases.stream().noneMatch(alias::equalsIgnoreCase)) {
            terminal.aliases.add(alias);
        }
    }

    private int add(String id) {
        terminals.add(new LoggedTerminal(id, terminals.size()));
        return terminals.size() - 1;
    }

    /** A name as it is kept, without what a spreadsheet or a program has added to a number. */
    public static String clean(String spelling) {
        String plain = Normalizer.normalize(LogFile.printable(spelling), Normalizer.Form.NFC);
        Matcher number = FORMATTED.matcher(plain);
        if (!number.matches()) {
            return PREFIXED_ADDRESS.matcher(plain).matches() ? plain.substring(2) : plain;
        }
        boolean decimals = number.group(1) == null || number.group(2) != null;
        return (decimals ? plain.replaceFirst("[.,]0+$", "") : plain).replaceAll("\\D", "");
    }
}
