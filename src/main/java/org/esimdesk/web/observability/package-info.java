/** What those who run the portal need: request logs, metrics, rate limits, and sign-ins that nodes share. */
@NullMarked
package org.esimdesk.web.observability;

import org.jspecify.annotations.NullMarked;
