/** The calculations of Resolution 169 and its Annexes, in plain Java. docs/calculations.md gives the method. */
@NullMarked
package org.esimdesk.engineering.annexes;

import org.jspecify.annotations.NullMarked;
