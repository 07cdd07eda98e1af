/** Not for users: the powers of many sectors over level ground, with the cells as a vector's lanes. */
@NullMarked
package org.campo.radio.internal.sectors;

import org.jspecify.annotations.NullMarked;
