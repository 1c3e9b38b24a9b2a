package org.esimdesk.registers.imports;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.engineering.tracks.DateOrder;
import org.esimdesk.shared.fields.Field;
import org.esimdesk.shared.fields.FormData;
import org.esimdesk.shared.fields.Limits;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.fields.ValueKind;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.parties.Language;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.web.export.CellValues;
import org.jspecify.annotations.Nullable;

/** Turns a cell into what a person would have entered in the form's field. */
record CellReader(@Nullable DateOrder dateOrder) {
    private static final Pattern RANGE = Pattern.compile("(.+?) ?(?:-|—|~|\\.\\.|\\bto\\b|إلى) ?(.+)");
    private static final Pattern UNIT = Pattern.compile("\\p{L}[\\p{L} ]*$");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/. ](\\d{1,2})[-/. ](\\d{4})");
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00(\\.0+)?)?Z?$");

    /** Each spelling of a choice, as a key, with the value that a form sends for it. */
    private static final ClassValue<Map<String, String>> SPELLINGS = new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
            Map<String, String> spellings = new HashMap<>();
            for (Object value : valuesOf(type)) {
                String sent = value instanceof Enum<?> constant ? Names.kebab(constant) : value.toString();
                spellings.put(TypedText.identifierKey(sent), sent);
                for (Language language : Language.values()) {
                    spellings.put(TypedText.identifierKey(new Messages(language, ZoneOffset.UTC).show(value)), sent);
                }
            }
            if (!type.isEnum()) {
                spellings.putAll(Map.of("1", "true", "x", "true", "y", "true", "0", "false", "n", "false"));
            }
            return spellings;
        }
    };

    static boolean names(String cell, Enum<?> constant) {
        return spelled(constant.getDeclaringClass(), cell).equals(Names.kebab(constant));
    }

    void enter(SheetColumn column, String cell, FormData form) {
        Field field = column.field();
        // Even an empty cell is entered, since it clears the field.
        form.add(column.path(), "");
        if (field.type() == Band.class) {
            // A comma may be a decimal sign.
            List<String> ranges = items(cell.split("[\\r\\n;؛；]|[,،] ", -1));
            for (int i = 0; i < ranges.size(); i++) {
                range(ranges.get(i), column.path() + "[" + i + "]", form);
            }
        } else if (field.list()) {
            items(cell.contains("\n") ? cell.split("\n", -1) : CellValues.LIST_SEPARATOR.split(cell, -1))
                    .forEach(item -> form.add(column.path(), item));
        } else if (field.kind() == ValueKind.CHOICE || field.kind() == ValueKind.FLAG) {
            form.add(column.path(), chosen(column, cell));
        } else {
            form.add(column.path(), field.kind() == ValueKind.DATE ? date(cell) : cell);
        }
    }

    /** The form would refuse with a program's spellings, and not the reader's. */
    private static String chosen(SheetColumn column, String cell) {
        Class<?> type = column.field().type();
        if (!TypedText.plain(cell).isEmpty() && !SPELLINGS.get(type).containsKey(TypedText.identifierKey(cell))) {
            throw Refusal.invalid(column.path(), "not-one-of", valuesOf(type));
        }
        return spelled(type, cell);
    }

    private static List<?> valuesOf(Class<?> type) {
        return type.isEnum() ? List.of(type.getEnumConstants()) : List.of(true, false);
    }

    private static String spelled(Class<?> type, String cell) {
        return SPELLINGS.get(type).getOrDefault(TypedText.identifierKey(cell), cell);
    }

    private static List<String> items(String[] parts) {
        return Arrays.stream(parts)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static void range(String text, String path, FormData form) {
        Matcher ends = RANGE.matcher(text.length() > Limits.LINE ? "" : TypedText.plain(text));
        if (!ends.matches()) {
            throw Refusal.invalid(path, "not-a-range");
        }
        Matcher unit = UNIT.matcher(ends.group(2));
        boolean sharesUnit = unit.find() && ends.group(1).chars().noneMatch(Character::isLetter);
        form.add(path + ".fromMhz", ends.group(1) + (sharesUnit ? " " + unit.group() : ""));
        form.add(path + ".toMhz", ends.group(2));
    }

    private String date(String cell) {
        String text = MIDNIGHT.matcher(TypedText.plain(cell)).replaceFirst("");
        Matcher date = YEAR_LAST.matcher(text);
        if (dateOrder == null || !date.matches()) {
            return text;
        }
        return date.replaceFirst(dateOrder == DateOrder.DAY_FIRST ? "$3-$2-$1" : "$3-$1-$2");
    }
}
