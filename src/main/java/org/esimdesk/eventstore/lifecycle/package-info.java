/** Opening a store: migrations, the check of its release, and the rebuild of its views. */
@NullMarked
package org.esimdesk.eventstore.lifecycle;

import org.jspecify.annotations.NullMarked;
