/** Not for users: the heights and the cover of the ground under a network. */
@NullMarked
package org.campo.site.internal.land;

import org.jspecify.annotations.NullMarked;
