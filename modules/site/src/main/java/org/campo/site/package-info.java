/** A scenario, and the site whose pixels it describes. */
@NullMarked
package org.campo.site;

import org.jspecify.annotations.NullMarked;
