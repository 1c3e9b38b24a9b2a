/** The contents of attachments, kept by their hash. */
@NullMarked
package org.esimdesk.eventstore.files;

import org.jspecify.annotations.NullMarked;
