/** Not for users: what a building's cells offer a receiver, by each antenna technique. */
@NullMarked
package org.campo.site.internal.technique;

import org.jspecify.annotations.NullMarked;
