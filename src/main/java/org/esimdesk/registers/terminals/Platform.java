package org.esimdesk.registers.terminals;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esimdesk.shared.fields.Names;
import org.esimdesk.shared.parsing.TypedText;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.shared.values.EsimKind;
import org.jspecify.annotations.Nullable;

/** The identifiers of the ship, aircraft or vehicle that carries a terminal. */
public record Platform(
        @Nullable String mmsi,
        @Nullable String imoNumber,
        @Nullable String callSign,
        @Nullable String icaoAddress,
        @Nullable String registration,
        @Nullable String plate) {
    private static final Pattern LABEL = Pattern.compile("^(mmsi|imo|icao)(?=[0-9a-f]{6,9}$)");

    /** One identifier, under the name of its field. */
    record Identifier(String field, EsimKind kind, String value) {
        String key() {
            return Platform.key(value);
        }

        /** Its name in a form. */
        String path() {
            return field.equals("name") ? field : "platform." + field;
        }

        void check(EsimKind terminal) {
            if (kind != terminal) {
                throw Refusal.invalid("platform." + field, "identifier-of-other-kind", kind);
            }
            boolean wellFormed = switch (field) {
                case "mmsi" -> key().matches("[0-9]{9}");
                case "imoNumber" -> key().matches("[0-9]{7}") && hasImoCheckDigit(key());
                case "icaoAddress" -> key().matches("[0-9a-f]{6}");
                default -> !key().isEmpty();
            };
            if (!wellFormed) {
                throw Refusal.invalid("platform." + field, "bad-" + Names.kebab(field));
            }
        }
    }

    /** An identifier as it is matched: without spaces, letter case, or a label such as the one in "IMO 9074729". */
    static String key(String typed) {
        return LABEL.matcher(TypedText.identifierKey(typed)).replaceFirst("");
    }

    List<Identifier> identifiers() {
        return Stream.of(
                        identifier("mmsi", EsimKind.MARITIME, mmsi),
                        identifier("imoNumber", EsimKind.MARITIME, imoNumber),
                        identifier("callSign", EsimKind.MARITIME, callSign),
                        identifier("icaoAddress", EsimKind.AERONAUTICAL, icaoAddress),
                        identifier("registration", EsimKind.AERONAUTICAL, registration),
                        identifier("plate", EsimKind.LAND, plate))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Identifier> identifier(String field, EsimKind kind, @Nullable String value) {
        return Optional.ofNullable(value).map(given -> new Identifier(field, kind, given));
    }

    /** The last digit is that of the sum of the first six, weighted 7 down to 2. */
    private static boolean hasImoCheckDigit(String digits) {
        int sum = IntStream.range(0, 6)
                .map(i -> (digits.charAt(i) - '0') * (7 - i))
                .sum();
        return sum % 10 == digits.charAt(6) - '0';
    }
}
