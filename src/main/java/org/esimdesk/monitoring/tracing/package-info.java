/** Which terminal could be the cause: ranking in a party's own logs, and requests to the networks' contact points (resolves 5.4). */
@NullMarked
package org.esimdesk.monitoring.tracing;

import org.jspecify.annotations.NullMarked;
