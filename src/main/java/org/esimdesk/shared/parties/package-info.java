/** Who takes part: administrations, the Bureau, operators, and the people who act for them. */
@NullMarked
package org.esimdesk.shared.parties;

import org.jspecify.annotations.NullMarked;
