/** Position logs in GPX and KML. */
@NullMarked
package org.esimdesk.engineering.tracks.xml;

import org.jspecify.annotations.NullMarked;
