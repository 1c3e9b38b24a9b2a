/** Stores events, carries commands to aggregates and events to their handlers, and gives states and views to the other modules. */
@NullMarked
package org.esimdesk.eventstore;

import org.jspecify.annotations.NullMarked;
