/** Accounts, their roles and credentials, and who manages whom. */
@NullMarked
package org.esimdesk.users.accounts;

import org.jspecify.annotations.NullMarked;
