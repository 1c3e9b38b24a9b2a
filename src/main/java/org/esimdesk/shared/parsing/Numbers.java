package org.esimdesk.shared.parsing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;

/** Decimal numbers with any digits, any decimal sign and any grouping of thousands. */
public final class Numbers {

    private static final Pattern UNGROUPED = Pattern.compile("[+-]?(\\d{1,15}([.,٫]\\d{0,20})?|[.,٫]\\d{1,20})");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([ '’٬.,])\\d{3}(?:\\2\\d{3}){0,3})(?:(?!\\2)[.,٫](\\d{1,20}))?");

    private Numbers() {}

    /** Everything that the text could mean: {@code 28,300} is 28.3 to some people and 28300 to others. */
    static List<BigDecimal> meanings(String text) {
        String plain = TypedText.plain(text);
        List<BigDecimal> meanings = new ArrayList<>();
        if (UNGROUPED.matcher(plain).matches()) {
            meanings.add(new BigDecimal(plain.replace(',', '.').replace('٫', '.')));
        }
        Matcher grouped = GROUPED.matcher(plain);
        if (grouped.matches()) {
            String fraction = grouped.group(3) == null ? "" : "." + grouped.group(3);
            meanings.add(new BigDecimal(grouped.group(1).replace(grouped.group(2), "") + fraction));
        }
        return meanings;
    }

    /** The one meaning that lies in the range. */
    public static BigDecimal read(String text, double min, double max) {
        List<BigDecimal> meanings = meanings(text);
        if (meanings.isEmpty()) {
            throw Refusal.unreadable("not-a-number");
        }
        List<BigDecimal> possible = meanings.stream()
                .filter(number -> number.doubleValue() >= min && number.doubleValue() <= max)
                .toList();
        if (possible.isEmpty()) {
            throw Refusal.unreadable("out-of-range", min, max);
        }
        return Ambiguity.only(possible, number -> new Choice(write(number), number));
    }

    /** A form that reads back with one meaning: three decimals get a fourth, so as not to look like thousands. */
    public static String write(BigDecimal number) {
        String plain = number.stripTrailingZeros().toPlainString();
        return meanings(plain).size() > 1 ? plain + "0" : plain;
    }
}
