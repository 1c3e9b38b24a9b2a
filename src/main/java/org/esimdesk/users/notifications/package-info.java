/** Notices and reminders: each account's inbox, and mail through an outbox. */
@NullMarked
package org.esimdesk.users.notifications;

import org.jspecify.annotations.NullMarked;
