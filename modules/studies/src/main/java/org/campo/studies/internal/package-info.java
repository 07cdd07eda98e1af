/** Not for users: questions that take many pixels or many runs. */
@NullMarked
package org.campo.studies.internal;

import org.jspecify.annotations.NullMarked;
