/** Path loss and antennas. For Campo's own modules, not for users. */
@NullMarked
package org.campo.radio.internal;

import org.jspecify.annotations.NullMarked;
