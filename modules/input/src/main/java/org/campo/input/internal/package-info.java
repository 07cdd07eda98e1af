/** Not for users: files as people save them: encodings, numbers and trees of keys. */
@NullMarked
package org.campo.input.internal;

import org.jspecify.annotations.NullMarked;
