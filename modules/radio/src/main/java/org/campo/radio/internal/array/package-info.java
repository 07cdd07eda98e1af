/** Not for users: antenna arrays, their beams, and diversity. */
@NullMarked
package org.campo.radio.internal.array;

import org.jspecify.annotations.NullMarked;
