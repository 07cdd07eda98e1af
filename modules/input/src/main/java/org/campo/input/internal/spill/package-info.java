/** Not for users: holding and sorting inputs that are larger than the heap. */
@NullMarked
package org.campo.input.internal.spill;

import org.jspecify.annotations.NullMarked;
