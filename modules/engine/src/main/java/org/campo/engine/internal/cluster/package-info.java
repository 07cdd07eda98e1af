/** Not for users: workers in other processes, on Pekko Cluster. */
@NullMarked
package org.campo.engine.internal.cluster;

import org.jspecify.annotations.NullMarked;
