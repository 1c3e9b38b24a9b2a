/** ESIM Desk. Each package below this one is a module, and uses only those before it: shared, engineering, eventstore, web, users, registers, cases, monitoring, oversight, app. */
@NullMarked
package org.esimdesk;

import org.jspecify.annotations.NullMarked;
