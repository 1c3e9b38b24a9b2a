/** Places on the Earth, in plain Java. */
@NullMarked
package org.esimdesk.geo;

import org.jspecify.annotations.NullMarked;
