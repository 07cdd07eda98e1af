/** Not for users: durable jobs, and their turns on the engine. */
@NullMarked
package org.campo.server.internal.jobs;

import org.jspecify.annotations.NullMarked;
