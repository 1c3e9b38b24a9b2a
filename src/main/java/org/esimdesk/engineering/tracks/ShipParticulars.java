package org.esimdesk.engineering.tracks;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.esimdesk.shared.refusal.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * What a log says of the ship that carries a terminal. Each part is null where the log does not give it.
 *
 * @param imo seven digits
 * @param type the number of AIS (Recommendation ITU-R M.1371), or the log's own words
 */
public record ShipParticulars(
        @Nullable String name,
        @Nullable String imo,
        @Nullable String callSign,
        @Nullable String type,
        @Nullable Integer lengthM) {

    public static final ShipParticulars NONE = new ShipParticulars(null, null, null, null, null);

    /** The groups of AIS's type numbers. */
    public enum ShipType {
        FISHING,
        TUG,
        PLEASURE,
        HIGH_SPEED,
        SERVICE,
        PASSENGER,
        CARGO,
        TANKER,
        OTHER;

        static ShipType of(int number) {
            return switch (number) {
                case 30 -> FISHING;
                case 31, 32, 52 -> TUG;
                case 36, 37 -> PLEASURE;
                case 33, 34, 35, 50, 51, 53, 54, 55, 58 -> SERVICE;
                default ->
                    switch (number / 10) {
                        case 4 -> HIGH_SPEED;
                        case 6 -> PASSENGER;
                        case 7 -> CARGO;
                        case 8 -> TANKER;
                        default -> OTHER;
                    };
            };
        }
    }

    /** These, with the other's parts where these have none. */
    public ShipParticulars or(ShipParticulars other) {
        return new ShipParticulars(
                name == null ? other.name : name,
                imo == null ? other.imo : imo,
                callSign == null ? other.callSign : callSign,
                type == null ? other.type : type,
                lengthM == null ? other.lengthM : lengthM);
    }

    /** The known parts, to be listed beside what the terminal is called, which they do not repeat. */
    public List<Object> parts(String calledAs) {
        return Stream.<@Nullable Object>of(
                        calledAs.equals(name) ? null : name,
                        imo == null ? null : Phrase.of("ship.imo", imo),
                        callSign == null ? null : Phrase.of("ship.call-sign", callSign),
                        type != null && type.matches("\\d{1,2}") ? ShipType.of(Integer.parseInt(type)) : type,
                        lengthM == null ? null : Phrase.of("ship.length", lengthM))
                .filter(Objects::nonNull)
                .toList();
    }
}
