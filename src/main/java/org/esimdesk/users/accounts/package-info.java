/** Accounts and their roles, and how a person or a program proves to be one. */
@NullMarked
package org.esimdesk.users.accounts;

import org.jspecify.annotations.NullMarked;
