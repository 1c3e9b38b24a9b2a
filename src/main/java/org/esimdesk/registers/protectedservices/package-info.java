/** Those whom the Annexes protect: licensed terrestrial services, and the feeder-link stations of non-geostationary systems. */
@NullMarked
package org.esimdesk.registers.protectedservices;

import org.jspecify.annotations.NullMarked;
