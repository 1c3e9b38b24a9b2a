/** What an event, its stream and its metadata are, in plain Java: all that states and rules know of the store. */
@NullMarked
package org.esimdesk.eventstore.events;

import org.jspecify.annotations.NullMarked;
