/** Signing in and out, by password, one-time link or provider, and the pages of one's own account. */
@NullMarked
package org.esimdesk.users.signin;

import org.jspecify.annotations.NullMarked;
