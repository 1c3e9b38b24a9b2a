package org.esimdesk.shared.parsing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.refusal.Choice;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;

/** Frequencies and bandwidths, with or without a unit. */
public final class Frequencies {

    /** Radio waves end at 3 000 GHz (No. 1.5 of the Radio Regulations). */
    public static final double MAX_MHZ = 3_000_000;

    public static final double MIN_MHZ = 0.000_001;

    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(\\p{L}*) ?([^\\p{L}]+?) ?(\\p{L}[\\p{L} ]*)?");
    private static final int GHZ = 3;

    /** Each spelling of a unit, as a search key, with its power of ten against a megahertz. */
    private static final Map<Pattern, Integer> UNITS = Map.of(
            Pattern.compile("g(hz)?|ггц|[جغ]ي[جغ]ا ?هي?رتز"), GHZ,
            Pattern.compile("m(hz)?|мгц|مي[جغ]ا ?هي?رتز"), 0,
            Pattern.compile("k(hz)?|кгц|كيلو ?هي?رتز"), -3,
            Pattern.compile("hz|гц|هي?رتز"), -6);

    private Frequencies() {}

    /** A bare number is in MHz, unless only GHz would put it in one of the Resolution's bands. */
    public static Frequency frequency(String text) {
        List<Frequency> inBands = meanings(text, 0, GHZ).stream()
                .map(Frequency::ofMhz)
                .filter(frequency -> Band.around(frequency, null).touchesResolution())
                .toList();
        List<Frequency> meanings = inBands.isEmpty()
                ? meanings(text, 0).stream().map(Frequency::ofMhz).toList()
                : inBands;
        return Ambiguity.only(meanings, frequency -> new Choice(write(frequency.mhz()), frequency));
    }

    /** A bare number is in MHz. */
    public static Bandwidth bandwidth(String text) {
        return Ambiguity.only(
                meanings(text, 0).stream().map(Bandwidth::ofMhz).toList(),
                width -> new Choice(write(width.mhz()), width));
    }

    public static String write(BigDecimal megahertz) {
        return Numbers.write(megahertz) + " MHz";
    }

    private static List<BigDecimal> meanings(String text, Integer... unitsIfBare) {
        Matcher parts = NUMBER_AND_UNIT.matcher(TypedText.searchKey(text));
        if (!parts.matches()) {
            throw Refusal.unreadable("not-a-frequency");
        }
        // Arabic typesetting puts the unit first.
        String unit = parts.group(1) + requireNonNullElse(parts.group(3), "");
        List<Integer> powers = unit.isEmpty()
                ? List.of(unitsIfBare)
                : UNITS.entrySet().stream()
                        .filter(known -> known.getKey().matcher(unit).matches())
                        .map(Map.Entry::getValue)
                        .toList();
        List<BigDecimal> meanings = Numbers.meanings(parts.group(2)).stream()
                .flatMap(number -> powers.stream().map(number::scaleByPowerOfTen))
                .filter(megahertz -> megahertz.doubleValue() >= MIN_MHZ && megahertz.doubleValue() <= MAX_MHZ)
                .toList();
        if (meanings.isEmpty()) {
            throw Refusal.unreadable("not-a-frequency");
        }
        return meanings;
    }
}
