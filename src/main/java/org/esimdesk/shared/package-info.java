/** Plain Java that every module uses: values, parties, refusals, messages, and the reading of what people type and upload. */
@NullMarked
package org.esimdesk.shared;

import org.jspecify.annotations.NullMarked;
