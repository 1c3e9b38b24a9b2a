/** The one way to say no: a code, its arguments and a provision, put into words only at the edge. */
@NullMarked
package org.esimdesk.shared.refusal;

import org.jspecify.annotations.NullMarked;
