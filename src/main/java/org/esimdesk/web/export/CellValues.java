package org.esimdesk.web.export;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.esimdesk.shared.i18n.Messages;
import org.esimdesk.shared.parsing.Frequencies;
import org.esimdesk.shared.parsing.Numbers;
import org.esimdesk.shared.tabular.TableWriter;
import org.esimdesk.shared.values.Band;
import org.esimdesk.shared.values.Latitude;
import org.esimdesk.shared.values.Longitude;
import org.jspecify.annotations.Nullable;

/** The portal's values as a spreadsheet's cells. */
public final class CellValues {
    public static final Pattern LIST_SEPARATOR = Pattern.compile("[,;،؛，；、]");

    private CellValues() {}

    static Object of(@Nullable Object value, Messages messages) {
        if (value instanceof Number number) {
            return new BigDecimal(number.toString()).stripTrailingZeros();
        } else if (value instanceof Longitude longitude) {
            return of(longitude.degrees(), messages);
        } else if (value instanceof Latitude latitude) {
            return of(latitude.degrees(), messages);
        } else if (value instanceof LocalDate day) {
            return day;
        } else if (value instanceof Instant instant) {
            // A spreadsheet's own times have no zone.
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                    instant.truncatedTo(ChronoUnit.SECONDS).atZone(messages.zone()));
        } else if (value instanceof Band band) {
            return Numbers.write(band.fromMhz().mhz()) + "-"
                    + Frequencies.write(band.toMhz().mhz());
        } else if (value instanceof Collection<?> items) {
            List<String> texts =
                    items.stream().map(item -> text(item, messages)).toList();
            return String.join(texts.stream().anyMatch(LIST_SEPARATOR.asPredicate()) ? "\n" : "; ", texts);
        }
        return TableWriter.text(messages.show(value));
    }

    public static String text(@Nullable Object value, Messages messages) {
        return TableWriter.text(of(value, messages));
    }
}
