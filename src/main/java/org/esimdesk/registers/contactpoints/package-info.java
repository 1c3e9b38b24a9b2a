/** Contact points: an administration's focal point (resolves 4.1) and a network's permanent contact (resolves 5.4). */
@NullMarked
package org.esimdesk.registers.contactpoints;

import org.jspecify.annotations.NullMarked;
