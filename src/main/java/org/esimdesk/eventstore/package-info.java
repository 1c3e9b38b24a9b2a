/** The write path and the reading of stored events: Axon and database wiring, which no other package needs to know. */
@NullMarked
package org.esimdesk.eventstore;

import org.jspecify.annotations.NullMarked;
