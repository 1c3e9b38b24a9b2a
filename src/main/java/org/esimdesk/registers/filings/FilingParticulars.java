package org.esimdesk.registers.filings;

import org.esimdesk.engineering.stations.Station;
import org.esimdesk.registers.networks.Network;
import org.esimdesk.shared.fields.Checked;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.Longitude;

/** An ESIM type as it is filed. It has no date of receipt: that stays the network's (recognizing c). */
record FilingParticulars(String name, Station station, Declarations declarations) implements Checked {
    /** Station keeping and rounding move a satellite by less than this. */
    private static final double SAME_LONGITUDE_DEG = 0.5;

    @Override
    public void check() {
        if (TypedText.identifierKey(name).isEmpty()) {
            throw Refusal.invalid("name", "not-a-name");
        }
    }

    void checkOn(Network network) {
        Longitude orbit = network.particulars().longitude();
        if (Math.abs(Math.IEEEremainder(station.satelliteLongitudeDeg().degrees() - orbit.degrees(), 360))
                > SAME_LONGITUDE_DEG) {
            throw Refusal.invalid("station.satelliteLongitudeDeg", "other-longitude", network.name(), orbit);
        }
    }
}
