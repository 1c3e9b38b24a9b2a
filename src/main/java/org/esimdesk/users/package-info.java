/** The people who use the portal: their accounts, how they sign in, and the notices that they get. */
@NullMarked
package org.esimdesk.users;

import org.jspecify.annotations.NullMarked;
