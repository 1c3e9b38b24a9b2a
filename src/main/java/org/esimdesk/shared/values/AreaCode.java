package org.esimdesk.shared.values;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An area of the map by its ISO alpha-3 code, which a reader is shown by name. */
public record AreaCode(String alpha3) {
    private static final Map<String, String> ALPHA_2 = Arrays.stream(Locale.getISOCountries())
            .collect(Collectors.toUnmodifiableMap(
                    code -> new Locale.Builder().setRegion(code).build().getISO3Country(), code -> code));

    /** The code itself where ISO 3166 has no such area. */
    public String name(Locale language) {
        String region = ALPHA_2.get(alpha3);
        return region == null
                ? alpha3
                : new Locale.Builder().setRegion(region).build().getDisplayCountry(language);
    }
}
