/** Not for users: a run's SQLite store. */
@NullMarked
package org.campo.engine.internal.store;

import org.jspecify.annotations.NullMarked;
