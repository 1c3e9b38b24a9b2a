/** The world's land, coasts and territories, and what lies around a position on them. */
@NullMarked
package org.esimdesk.engineering.atlas;

import org.jspecify.annotations.NullMarked;
