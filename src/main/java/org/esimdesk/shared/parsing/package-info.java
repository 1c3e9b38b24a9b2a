/** Reads values as people type them, and asks where one could mean two things. */
@NullMarked
package org.esimdesk.shared.parsing;

import org.jspecify.annotations.NullMarked;
