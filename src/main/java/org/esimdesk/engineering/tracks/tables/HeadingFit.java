package org.esimdesk.engineering.tracks.tables;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esimdesk.engineering.tracks.report.LogColumn;
import org.esimdesk.engineering.tracks.report.LogUnit;
import org.esimdesk.engineering.tracks.rows.LogHeadings;
import org.esimdesk.shared.tabular.ColumnHeading;
import org.esimdesk.shared.tabular.ColumnNames;

/** How surely a heading is about the terminal's own value, from the surest to the least sure. */
enum HeadingFit {
    /** The user said so. */
    CHOSEN,
    /** As "Latitude (ship)" and "Tx frequency" are. */
    OWN,
    PLAIN,
    /** The name stands among unknown words. */
    DOUBTFUL,
    /** As "Longitude (satellite)" and "Rx frequency" are. */
    OTHER;

    private static final Set<String> OWN_WORDS = LogHeadings.keys("own");
    private static final Set<String> OTHER_WORDS = LogHeadings.keys("other");
    private static final Set<String> OTHER_TIME_WORDS = LogHeadings.keys("other-time");
    private static final Set<String> HARMLESS =
            LogHeadings.keys("own", "neutral", "qualifiers", "utc", "local", "minutes", "seconds");
    private static final Set<String> HARMLESS_IN_A_TIME = LogHeadings.keys("neutral-time");
    /** "Power (dBW/Hz)" is a density, and "Power (e.i.r.p.)" has the antenna's gain in it. */
    private static final Pattern OTHER_POWER = Pattern.compile(".*(hz|гц|eirp|pire|эиим|density|psd).*");

    static HeadingFit of(ColumnHeading<LogColumn> heading) {
        boolean time = heading.meaning() == LogColumn.TIME || heading.meaning() == LogColumn.DATE;
        List<String> notes = heading.notes();
        if (heading.chosen()) {
            return CHOSEN;
        } else if (notes.stream().anyMatch((time ? OTHER_TIME_WORDS : OTHER_WORDS)::contains)
                || (notes.contains("min") && !LogUnit.of(heading.meaning()).isEmpty())
                || (heading.meaning() == LogColumn.POWER
                        && OTHER_POWER.matcher(String.join("", notes)).matches())) {
            return OTHER;
        } else if (!heading.exact()
                && !notes.stream()
                        .allMatch(note -> isHarmless(note, time)
                                || (time && TimeHeading.of(heading).statesZone()))) {
            return DOUBTFUL;
        }
        boolean own = Stream.concat(notes.stream(), ColumnNames.words(heading.text()).stream())
                .anyMatch(OWN_WORDS::contains);
        return own && !time && heading.meaning() != LogColumn.ID ? OWN : PLAIN;
    }

    /** Whether a word beside a column's name leaves its meaning as it is. */
    static boolean isHarmless(String word, boolean inATime) {
        return HARMLESS.contains(word)
                || (inATime && (HARMLESS_IN_A_TIME.contains(word) || isPattern(word)))
                || word.matches("x?\\d+\\p{L}{0,4}|d+m+s*|m+")
                || ScaledUnit.isSpelling(word);
    }

    /** A piece of "yyyy-mm-ddThh:mm:ss", but not a zone such as "jst": its letters come in pairs. */
    private static boolean isPattern(String word) {
        return word.matches("[ymdhsfajtгмдчсzx\\d]+") && (word.length() == 1 || word.matches(".*(.)\\1.*"));
    }
}
