/** The Merkle tree of RFC 6962, and checkpoints in the C2SP formats. Plain Java, so that a dossier verifies with no server. */
@NullMarked
package org.esimdesk.shared.merkle;

import org.jspecify.annotations.NullMarked;
