/** Who lives on a map, and the regions that it is reported by. */
@NullMarked
package org.campo.geo.internal.people;

import org.jspecify.annotations.NullMarked;
