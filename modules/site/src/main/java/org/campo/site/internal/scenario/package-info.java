/** The keys of a scenario. Not for users. */
@NullMarked
package org.campo.site.internal.scenario;

import org.jspecify.annotations.NullMarked;
