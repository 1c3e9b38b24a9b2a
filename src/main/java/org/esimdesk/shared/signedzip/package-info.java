/** ZIP files whose entries are listed in a signed manifest: dossiers and backups. Plain Java. */
@NullMarked
package org.esimdesk.shared.signedzip;

import org.jspecify.annotations.NullMarked;
