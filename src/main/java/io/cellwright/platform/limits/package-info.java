/** Keeps requests within what the service can hold. */
@NullMarked
package io.cellwright.platform.limits;

import org.jspecify.annotations.NullMarked;
