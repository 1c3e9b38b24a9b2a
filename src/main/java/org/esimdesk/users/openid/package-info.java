/** Asks an OpenID Connect provider who a visitor is. It knows nothing of accounts. */
@NullMarked
package org.esimdesk.users.openid;

import org.jspecify.annotations.NullMarked;
