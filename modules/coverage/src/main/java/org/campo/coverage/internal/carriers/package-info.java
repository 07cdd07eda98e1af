/** LTE and NR pixels, where the strongest cell of each carrier may serve. For Campo's own modules, not for users. */
@NullMarked
package org.campo.coverage.internal.carriers;

import org.jspecify.annotations.NullMarked;
