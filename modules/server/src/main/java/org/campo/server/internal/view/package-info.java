/** Not for users: a map as the page pans over it. */
@NullMarked
package org.campo.server.internal.view;

import org.jspecify.annotations.NullMarked;
