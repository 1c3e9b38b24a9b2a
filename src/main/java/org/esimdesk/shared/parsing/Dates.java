package org.esimdesk.shared.parsing;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/** Calendar dates in figures or with the month's name. */
public final class Dates {

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d{1,2})[-/. ](\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/. ])(\\d{1,2})\\2(\\d{4})");
    private static final Pattern DAY_AND_NAME = Pattern.compile("(\\d{1,2})[-. ]*(\\p{L}+)[-.,\\s]*(\\d{4})");
    private static final Pattern NAME_AND_DAY = Pattern.compile("(\\p{L}+)[. ]*(\\d{1,2})[, ]+(\\d{4})");
    private static final Map<String, Integer> MONTHS = monthNames();
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2200;

    private Dates() {}

    public static LocalDate read(String text) {
        return Ambiguity.only(meanings(text), date -> new Choice(date.toString(), date));
    }

    /** One date, or two where day and month could be either way round. */
    static List<LocalDate> meanings(String text) {
        String key = TypedText.searchKey(text);
        List<LocalDate> dates = new ArrayList<>();
        Matcher date = YEAR_FIRST.matcher(key);
        if (date.matches()) {
            add(dates, date.group(1), Integer.parseInt(date.group(2)), date.group(3));
        } else if (date.usePattern(YEAR_LAST).matches()) {
            add(dates, date.group(4), Integer.parseInt(date.group(3)), date.group(1));
            // Nobody who writes dates with dots puts the month first.
            if (!date.group(2).equals(".")) {
                add(dates, date.group(4), Integer.parseInt(date.group(1)), date.group(3));
            }
        } else if (date.usePattern(DAY_AND_NAME).matches()) {
            add(dates, date.group(3), MONTHS.getOrDefault(date.group(2), 0), date.group(1));
        } else if (date.usePattern(NAME_AND_DAY).matches()) {
            add(dates, date.group(3), MONTHS.getOrDefault(date.group(1), 0), date.group(2));
        }
        if (dates.isEmpty()) {
            throw Refusal.unreadable("not-a-date");
        }
        dates.forEach(found -> checkYear(found.getYear()));
        return dates;
    }

    static void checkYear(int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw Refusal.unreadable("year-out-of-range", String.valueOf(FIRST_YEAR), String.valueOf(LAST_YEAR));
        }
    }

    private static void add(List<LocalDate> dates, String year, int month, String day) {
        try {
            dates.add(LocalDate.of(Integer.parseInt(year), month, Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            // 03/14 has no day-first reading; the caller refuses if no reading is left.
        }
    }

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> names = new HashMap<>();
        for (String language : List.of("en", "ar", "fr", "es", "ru")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    names.put(TypedText.identifierKey(name), month.getValue());
                }
            }
        }
        return Map.copyOf(names);
    }
}
