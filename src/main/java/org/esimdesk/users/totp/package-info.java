/** One-time codes as authenticator apps make them, and the QR code that gives an app its key. */
@NullMarked
package org.esimdesk.users.totp;

import org.jspecify.annotations.NullMarked;
