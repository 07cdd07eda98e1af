/** The named layers of a map: what each holds, and how it is shown. */
@NullMarked
package org.campo.engine.internal.layer;

import org.jspecify.annotations.NullMarked;
