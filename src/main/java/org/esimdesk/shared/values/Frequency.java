package org.esimdesk.shared.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;

/** A frequency, exact to the hertz. Its JSON form is a number of megahertz. */
public record Frequency(long hertz) implements Comparable<Frequency> {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Frequency ofMhz(BigDecimal megahertz) {
        return new Frequency(Megahertz.toHertz(megahertz));
    }

    public static Frequency ofMhz(long megahertz) {
        return ofMhz(BigDecimal.valueOf(megahertz));
    }

    @JsonValue
    public BigDecimal mhz() {
        return Megahertz.fromHertz(hertz);
    }

    @Override
    public int compareTo(Frequency other) {
        return Long.compare(hertz, other.hertz);
    }
}
