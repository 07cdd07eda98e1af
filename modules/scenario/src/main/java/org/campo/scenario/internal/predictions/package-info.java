/** Not for users: a site read from a planning tool's predictions. */
@NullMarked
package org.campo.scenario.internal.predictions;

import org.jspecify.annotations.NullMarked;
