/** Not for users: polarised fields, and the antennas that radiate them. */
@NullMarked
package org.campo.radio.internal.field;

import org.jspecify.annotations.NullMarked;
