package org.esimdesk.engineering.stations;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esimdesk.shared.parsing.TypedText;

/** The designation of an emission (Radio Regulations, Appendix 1), such as {@code 6M00G7W--}. */
final class Designator {
    private static final Pattern FORM =
            Pattern.compile("(?=[^0KMG].{3}(\\p{Alpha}|$))(?=.{0,3}[HKMG])(?<width>[\\dHKMG]{4})"
                    + "([NAHRJBCFGDPKLMQVWX][0-37-9X][NABCDEFWX]([A-HJ-NWX-][NCFTWX-]?)?)?");
    private static final Pattern WIDTH = Pattern.compile("(\\d*)([HKMG])(\\d*)");

    private Designator() {}

    /** The necessary bandwidth in hertz. The letter among the first four characters stands for the decimal point. */
    static OptionalDouble hertz(String designator) {
        Matcher form = FORM.matcher(TypedText.plain(designator).replace(" ", "").toUpperCase(Locale.ROOT));
        Matcher width = WIDTH.matcher(form.matches() ? form.group("width") : "");
        if (!width.matches()) {
            return OptionalDouble.empty();
        }
        double hertz = new BigDecimal("0" + width.group(1) + "." + width.group(3) + "0")
                .scaleByPowerOfTen(3 * "HKMG".indexOf(width.group(2)))
                .doubleValue();
        return hertz > 0 ? OptionalDouble.of(hertz) : OptionalDouble.empty();
    }
}
