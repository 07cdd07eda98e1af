/** The arithmetic of the LTE and NR standards: channels, rates, the uplink's budget and the loss into buildings. */
@NullMarked
package org.campo.radio.internal.cellular;

import org.jspecify.annotations.NullMarked;
