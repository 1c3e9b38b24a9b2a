/** What an officer who decides should know of a station: its checks, its finding, and the agreements that it needs. */
@NullMarked
package org.esimdesk.compliance;

import org.jspecify.annotations.NullMarked;
