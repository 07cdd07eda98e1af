/** A site read from a planning tool's predictions. Not for users. */
@NullMarked
package org.campo.site.internal.predictions;

import org.jspecify.annotations.NullMarked;
