/** What stands beside a case and is no part of its history: a party's private notes, its assignee, and links to other cases. */
@NullMarked
package org.esimdesk.cases.annotations;

import org.jspecify.annotations.NullMarked;
