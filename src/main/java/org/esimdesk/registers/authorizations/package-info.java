/** The register of authorizations (resolves 3). */
@NullMarked
package org.esimdesk.registers.authorizations;

import org.jspecify.annotations.NullMarked;
