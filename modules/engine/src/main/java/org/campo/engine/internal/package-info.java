/** Not for users: studies of a pixel or a map, and checks before a run. */
@NullMarked
package org.campo.engine.internal;

import org.jspecify.annotations.NullMarked;
