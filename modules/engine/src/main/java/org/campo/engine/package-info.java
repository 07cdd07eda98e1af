/** The library's entry point: {@link org.campo.engine.Campo} runs a scenario into a coverage map. */
@NullMarked
package org.campo.engine;

import org.jspecify.annotations.NullMarked;
