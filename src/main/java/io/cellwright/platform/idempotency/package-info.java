/** Lets a client repeat a creating POST without creating twice. */
@NullMarked
package io.cellwright.platform.idempotency;

import org.jspecify.annotations.NullMarked;
