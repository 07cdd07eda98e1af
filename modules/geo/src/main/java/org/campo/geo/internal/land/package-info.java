/** Not for users: the heights and the cover of the ground. */
@NullMarked
package org.campo.geo.internal.land;

import org.jspecify.annotations.NullMarked;
