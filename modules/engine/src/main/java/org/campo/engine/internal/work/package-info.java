/** Not for users: shards, their results, and the actor that computes them. */
@NullMarked
package org.campo.engine.internal.work;

import org.jspecify.annotations.NullMarked;
