/** The log of events: its one writer, its Merkle tree, and the states that are folded from it. */
@NullMarked
package org.esimdesk.eventstore.log;

import org.jspecify.annotations.NullMarked;
