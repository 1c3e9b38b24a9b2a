/** Axon's wiring: command buses and aggregates, its event store, and the processors that run event handlers. */
@NullMarked
package org.esimdesk.eventstore.axon;

import org.jspecify.annotations.NullMarked;
