/** Not for users: the rays between two points in a building. */
@NullMarked
package org.campo.raytracer.internal;

import org.jspecify.annotations.NullMarked;
