/**
 * Propagation models. To add one, implement {@link org.campo.radio.PropagationModel}, and name the class in
 * {@code META-INF/services/org.campo.radio.PropagationModel}.
 */
@NullMarked
package org.campo.radio;

import org.jspecify.annotations.NullMarked;
