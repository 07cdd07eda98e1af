/** Not for users: a building, its transmitters and its receivers. */
@NullMarked
package org.campo.indoor.internal.building;

import org.jspecify.annotations.NullMarked;
