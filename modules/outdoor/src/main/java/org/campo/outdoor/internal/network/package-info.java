/** Not for users: a site predicted from cells over an area. */
@NullMarked
package org.campo.outdoor.internal.network;

import org.jspecify.annotations.NullMarked;
