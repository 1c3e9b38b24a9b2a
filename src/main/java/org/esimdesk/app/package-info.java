/** The ways in: the command line, and the demo. */
@NullMarked
package org.esimdesk.app;

import org.jspecify.annotations.NullMarked;
