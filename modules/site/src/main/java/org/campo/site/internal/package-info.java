/** Not for users: what a scenario holds beside its site, and the way to its reader. */
@NullMarked
package org.campo.site.internal;

import org.jspecify.annotations.NullMarked;
