/** Plain Java for the Resolution's calculations: stations, the Annexes' limits, the map, position logs and their screening. */
@NullMarked
package org.esimdesk.engineering;

import org.jspecify.annotations.NullMarked;
