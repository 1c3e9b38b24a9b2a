/** Work that is too slow for a request. It is queued in a command's transaction, so it survives a restart. */
@NullMarked
package org.esimdesk.eventstore.jobs;

import org.jspecify.annotations.NullMarked;
