/** Not for users: the keys of a scenario. */
@NullMarked
package org.campo.scenario.internal.keys;

import org.jspecify.annotations.NullMarked;
