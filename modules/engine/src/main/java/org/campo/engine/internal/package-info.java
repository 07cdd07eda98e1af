/** Not for users: checks before a run. */
@NullMarked
package org.campo.engine.internal;

import org.jspecify.annotations.NullMarked;
