/** Not for users: walls, their materials, and the edges and tiles that they make. */
@NullMarked
package org.campo.raytracer.internal.scene;

import org.jspecify.annotations.NullMarked;
