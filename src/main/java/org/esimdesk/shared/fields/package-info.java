/** Treats a record as the description of a form: its fields, their limits, and how to read, write and show them. */
@NullMarked
package org.esimdesk.shared.fields;

import org.jspecify.annotations.NullMarked;
