/** JMH benchmarks, and the ratios that the manual quotes from them. */
@NullMarked
package org.campo.benchmarks;

import org.jspecify.annotations.NullMarked;
