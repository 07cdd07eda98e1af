/** Files as people save them: encodings, numbers, tables and trees of keys. Not for users. */
@NullMarked
package org.campo.site.internal.input;

import org.jspecify.annotations.NullMarked;
