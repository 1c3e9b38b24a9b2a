package org.esimdesk.engineering.annexes;

/** What a limit is set on. */
public enum Quantity {
    OFF_AXIS_DENSITY("dB(W/40 kHz)"),
    ON_AXIS_EIRP("dBW"),
    ON_AXIS_DENSITY("dBW/MHz"),
    DUTY_CYCLE("%", "%"),
    STATIONS_PER_BEAM("", ""),
    HORIZON_DENSITY("dB(W/14 MHz)"),
    PFD_LOW("dB(W/(m²·1 MHz))"),
    PFD_HIGH("dB(W/(m²·14 MHz))"),
    OUT_OF_BAND("dB"),
    BANDWIDTH("MHz", "MHz"),
    POWER_DENSITY("dBW/Hz"),
    ON_AXIS_EIRP_DENSITY("dBW/Hz"),
    OFF_AXIS_EIRP_DENSITY("dBW/Hz"),
    AGREED_DENSITY("dBW/Hz");

    private final String unit;
    private final String marginUnit;

    Quantity(String unit) {
        this(unit, "dB");
    }

    Quantity(String unit, String marginUnit) {
        this.unit = unit;
        this.marginUnit = marginUnit;
    }

    public String unit() {
        return unit;
    }

    public String marginUnit() {
        return marginUnit;
    }
}
