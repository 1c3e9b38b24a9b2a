package org.esimdesk.eventstore.database;

import java.nio.file.Path;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Where an installation keeps what is not in its database.
 *
 * @param dataDir set by {@code --data-dir}
 */
@ConfigurationProperties("esim")
public record StoreSettings(Path dataDir) {
    /** The name by which a serving process is known to its database. */
    public static final String SERVING = "esim-desk serve";

    public static final String KEY_FILE = "signing.key";
    public static final String SETTINGS_FILE = "settings.properties";

    public Path keyFile() {
        return dataDir.resolve(KEY_FILE);
    }

    public Path settingsFile() {
        return dataDir.resolve(SETTINGS_FILE);
    }
}
