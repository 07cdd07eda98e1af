/** The commands. Their flags are public; their classes are not for users. */
@NullMarked
package org.campo.cli;

import org.jspecify.annotations.NullMarked;
