/** Not for users: tables as people save them, with their headers and units. */
@NullMarked
package org.campo.input.internal.table;

import org.jspecify.annotations.NullMarked;
