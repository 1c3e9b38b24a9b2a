package org.esimdesk.shared.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;

/** The width of an emission, exact to the hertz. Its JSON form is a number of megahertz. */
public record Bandwidth(long hertz) {

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Bandwidth ofMhz(BigDecimal megahertz) {
        return new Bandwidth(Megahertz.toHertz(megahertz));
    }

    @JsonValue
    public BigDecimal mhz() {
        return Megahertz.fromHertz(hertz);
    }
}
