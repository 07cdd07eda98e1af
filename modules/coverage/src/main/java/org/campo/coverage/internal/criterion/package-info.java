/** What counts as served: the rules that a link must pass, and the criterion that joins them. */
@NullMarked
package org.campo.coverage.internal.criterion;

import org.jspecify.annotations.NullMarked;
