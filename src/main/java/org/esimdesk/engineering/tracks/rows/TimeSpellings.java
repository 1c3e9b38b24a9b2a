package org.esimdesk.engineering.tracks.rows;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.parsing.Dates;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;

/** Rewrites a time with other digits, a month's name or a weekday into the figures that {@link TimeScanner} scans. */
public final class TimeSpellings {

    private static final Pattern CLOCK = Pattern.compile("(?<![\\d:+])\\d{1,2}[:h]\\d{2}");
    private static final Pattern CLOCK_FIRST =
            Pattern.compile("(\\d{1,2}:[\\d:.]+(?: ?[ap]m)?)( ?z| utc| gmt)?,? (.{6,})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\p{L}+ \\d{1,2}) (\\d{1,2}:[\\d:.]+)( \\S+)? (\\d{4})");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern FILLER =
            Pattern.compile(" (de|at|a|г\\.?)(?= |,|$)|(?<=\\d)(st|nd|rd|th)\\b|[ ,]+$|(?<=\\d)t$");
    private static final Pattern SHORT_YEAR = Pattern.compile("(?<=\\p{L}\\.?[- ])\\d{2}$");
    private static final Pattern MORNING = Pattern.compile(" ?(a\\. ?m\\.?|صباحا|(?<=[\\d ])ص)(?= |$)");
    private static final Pattern AFTERNOON = Pattern.compile(" ?(p\\. ?m\\.?|مساء|(?<=[\\d ])م)(?= |$)");
    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]\\d{9,18}e\\+?\\d{1,2}");
    private static final Pattern GROUPED = Pattern.compile("(\\d{1,3}([ ,.'’٬])\\d{3}(?:\\2\\d{3}){2,3})([.,]\\d+)?");

    /** As Flightradar24 writes it: 09:30:00Z.000. */
    private static final Pattern FRACTION_AFTER_ZONE = Pattern.compile("(?<=\\d)(z)(\\.\\d+)$");

    private String lastDate = "";
    private String lastFigures = "";

    public String inFigures(String text) {
        String key = TypedText.searchKey(text).replace('٫', '.');
        key = FRACTION_AFTER_ZONE.matcher(key).replaceFirst("$2$1");
        Matcher grouped = GROUPED.matcher(key);
        if (grouped.matches()) {
            return grouped.group(1).replace(grouped.group(2), "") + requireNonNullElse(grouped.group(3), "");
        } else if (EXPONENT.matcher(key).matches()) {
            return new BigDecimal(key.replace(',', '.')).toPlainString();
        }
        key = key.replace('年', '-')
                .replace('月', '-')
                .replace('日', ' ')
                .replace('时', ':')
                .replace('分', ':')
                .replace("秒", "");
        key = AFTERNOON.matcher(MORNING.matcher(key).replaceFirst(" am")).replaceFirst(" pm");
        key = inOrder(WEEKDAY.matcher(key.endsWith(":") ? key + "00" : key).replaceFirst(""));
        Matcher clock = CLOCK.matcher(key);
        return clock.find() ? date(key.substring(0, clock.start())) + " " + key.substring(clock.start()) : key;
    }

    private static String inOrder(String key) {
        Matcher parts = CLOCK_FIRST.matcher(key);
        if (parts.matches()) {
            return parts.replaceFirst("$3 $1$2");
        }
        return parts.usePattern(YEAR_LAST).matches() ? parts.replaceFirst("$1 $4 $2$3") : key;
    }

    /** Rows in a run share their date, so the last one is remembered. */
    private String date(String text) {
        if (!text.equals(lastDate)) {
            lastDate = text;
            lastFigures = FILLER.matcher(text).replaceAll("");
            if (lastFigures.chars().anyMatch(Character::isLetter)) {
                lastFigures = named(SHORT_YEAR
                        .matcher(lastFigures)
                        .replaceFirst(year -> String.valueOf(TimeScanner.fullYear(Long.parseLong(year.group())))));
            }
        }
        return lastFigures;
    }

    private static String named(String date) {
        try {
            return Dates.read(date.replace('/', ' ').replaceFirst("\\bsept\\b", "sep"))
                    .toString();
        } catch (Refusal notADate) {
            return "";
        }
    }
}
