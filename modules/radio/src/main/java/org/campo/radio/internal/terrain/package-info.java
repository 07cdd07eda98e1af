/** Not for users: diffraction over the ground. */
@NullMarked
package org.campo.radio.internal.terrain;

import org.jspecify.annotations.NullMarked;
