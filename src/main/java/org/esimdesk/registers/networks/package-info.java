/** The register of satellite networks, and of the operators that they make known. */
@NullMarked
package org.esimdesk.registers.networks;

import org.jspecify.annotations.NullMarked;
