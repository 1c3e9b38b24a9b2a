/** Position logs in JSON, which are turned into a table and then read like any other. */
@NullMarked
package org.esimdesk.engineering.tracks.json;

import org.jspecify.annotations.NullMarked;
