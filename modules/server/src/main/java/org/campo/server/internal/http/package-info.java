/** Not for users: the routes. */
@NullMarked
package org.campo.server.internal.http;

import org.jspecify.annotations.NullMarked;
