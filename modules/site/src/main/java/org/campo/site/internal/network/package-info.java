/** A site predicted from a table of cells. Not for users. */
@NullMarked
package org.campo.site.internal.network;

import org.jspecify.annotations.NullMarked;
