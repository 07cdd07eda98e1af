/** Fast functions that give the same bits on every machine. For Campo's own modules, not for users. */
@NullMarked
package org.campo.coverage.internal.math;

import org.jspecify.annotations.NullMarked;
