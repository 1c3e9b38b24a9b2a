package org.esimdesk.web.layout;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The {@code esim.*} settings of the portal as a whole.
 *
 * @param publicUrl the address by which users reach the portal, for one-time links
 * @param demo set by {@code serve --demo}
 */
@ConfigurationProperties("esim")
public record PortalSettings(@Nullable String publicUrl, boolean demo) {

    /** An absolute link, from the configured address or else from the one given. */
    public String link(Supplier<String> otherwise, String path) {
        return (publicUrl == null ? otherwise.get() : publicUrl).replaceFirst("/+$", "") + path;
    }
}
