/** A case's events, the state that they fold into, and the rules that all its stages share. */
@NullMarked
package org.esimdesk.cases.model;

import org.jspecify.annotations.NullMarked;
