/** The world's land, coasts and territories, and what lies around a position on them. */
@NullMarked
package org.esimdesk.maps;

import org.jspecify.annotations.NullMarked;
