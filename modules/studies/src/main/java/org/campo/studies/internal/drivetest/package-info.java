/** Reads measurements as loggers write them. It fits and scores nothing. */
@NullMarked
package org.campo.studies.internal.drivetest;

import org.jspecify.annotations.NullMarked;
