/** Not for users: what a building's cells give a receiver, by each antenna technique. */
@NullMarked
package org.campo.indoor.internal.technique;

import org.jspecify.annotations.NullMarked;
