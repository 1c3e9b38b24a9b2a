/** What a user can say about a position log, and what is reported about its reading. */
@NullMarked
package org.esimdesk.engineering.tracks.report;

import org.jspecify.annotations.NullMarked;
