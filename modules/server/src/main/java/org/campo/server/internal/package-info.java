/** Not for users: starts the server. Its interface is HTTP. */
@NullMarked
package org.campo.server.internal;

import org.jspecify.annotations.NullMarked;
