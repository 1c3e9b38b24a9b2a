/** The command line, and the start of the application on a store. */
@NullMarked
package org.esimdesk.app.cli;

import org.jspecify.annotations.NullMarked;
