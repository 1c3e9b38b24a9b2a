/** Position logs in NMEA 0183: a ship's own fixes, and the AIS messages of the ships around it. */
@NullMarked
package org.esimdesk.engineering.tracks.nmea;

import org.jspecify.annotations.NullMarked;
