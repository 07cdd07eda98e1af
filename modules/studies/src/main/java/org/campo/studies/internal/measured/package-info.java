/** Not for users: fits models to measurements, and holds maps against them. */
@NullMarked
package org.campo.studies.internal.measured;

import org.jspecify.annotations.NullMarked;
