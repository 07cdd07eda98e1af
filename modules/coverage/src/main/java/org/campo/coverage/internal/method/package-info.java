/** What the methods share. For Campo's own modules, not for users. */
@NullMarked
package org.campo.coverage.internal.method;

import org.jspecify.annotations.NullMarked;
