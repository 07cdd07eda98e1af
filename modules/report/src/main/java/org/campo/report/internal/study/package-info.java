/** Not for users: the tables and pictures of a pixel, a study or a link. */
@NullMarked
package org.campo.report.internal.study;

import org.jspecify.annotations.NullMarked;
