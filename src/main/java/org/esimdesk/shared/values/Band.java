package org.esimdesk.shared.values;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A range of frequencies, both ends included. */
public record Band(Frequency fromMhz, Frequency toMhz) {

    /** Where ESIMs receive. */
    public static final Band DOWNLINK = ofMhz(17_700, 19_700);

    /** Where ESIMs transmit. */
    public static final Band UPLINK = ofMhz(27_500, 29_500);

    public static Band ofMhz(long from, long to) {
        return new Band(Frequency.ofMhz(from), Frequency.ofMhz(to));
    }

    /** What an emission occupies; a single point where its width is not known. */
    public static Band around(Frequency centre, @Nullable Bandwidth width) {
        long half = width == null ? 0 : width.hertz() / 2;
        return new Band(new Frequency(centre.hertz() - half), new Frequency(centre.hertz() + half));
    }

    public boolean contains(Band other) {
        return fromMhz.hertz() <= other.fromMhz.hertz() && other.toMhz.hertz() <= toMhz.hertz();
    }

    /** Ranges that only touch do not overlap, but a single frequency on the edge does. */
    public boolean overlaps(Band other) {
        return contains(other)
                || other.contains(this)
                || (fromMhz.hertz() < other.toMhz.hertz() && other.fromMhz.hertz() < toMhz.hertz());
    }

    /** Whether the given bands, taken together, leave no gap in this one. */
    public boolean coveredBy(List<Band> bands) {
        long reached = fromMhz.hertz();
        for (Band band :
                bands.stream().sorted(Comparator.comparing(Band::fromMhz)).toList()) {
            if (band.fromMhz.hertz() <= reached) {
                reached = Math.max(reached, band.toMhz.hertz());
            }
        }
        return reached >= toMhz.hertz();
    }

    /** The part of it that lies in a band that it overlaps. */
    public Band within(Band other) {
        return new Band(Collections.max(List.of(fromMhz, other.fromMhz)), Collections.min(List.of(toMhz, other.toMhz)));
    }

    /** Refuses a range that is not wholly inside the band that a provision is about. */
    public void checkWithin(Band band, String path, Provision provision) {
        checkWithinResolution(path);
        if (!band.contains(this)) {
            throw Refusal.invalid(path + ".fromMhz", "range-outside", band).under(provision);
        }
    }

    public boolean touchesResolution() {
        return DOWNLINK.overlaps(this) || UPLINK.overlaps(this);
    }

    /** Refuses a range that is upside down, or that is not wholly inside one of the Resolution's bands. */
    public void checkWithinResolution(String path) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (fromMhz.compareTo(toMhz) >= 0) {
            throw Refusal.invalid(prefix + "toMhz", "range-reversed");
        }
        if (!DOWNLINK.contains(this) && !UPLINK.contains(this)) {
            String end = around(fromMhz, null).touchesResolution() ? "toMhz" : "fromMhz";
            throw Refusal.invalid(prefix + end, "range-outside-bands", this).under(Provision.RESOLVES_1);
        }
    }
}
