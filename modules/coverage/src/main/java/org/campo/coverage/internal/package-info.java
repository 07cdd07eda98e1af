/** Chooses and runs a method for each pixel. For Campo's own modules, not for users. */
@NullMarked
package org.campo.coverage.internal;

import org.jspecify.annotations.NullMarked;
