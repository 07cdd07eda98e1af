/** Not for users: what every kind of output shares. */
@NullMarked
package org.campo.report.internal;

import org.jspecify.annotations.NullMarked;
