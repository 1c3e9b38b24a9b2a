/** What the stages of a case are built from: the way to send it a command, and the bases of their handlers and actions. */
@NullMarked
package org.esimdesk.cases.workflow;

import org.jspecify.annotations.NullMarked;
