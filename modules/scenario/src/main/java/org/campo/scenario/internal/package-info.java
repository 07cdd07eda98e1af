/** Not for users: reads a scenario into a site of any kind. */
@NullMarked
package org.campo.scenario.internal;

import org.jspecify.annotations.NullMarked;
