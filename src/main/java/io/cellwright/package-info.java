/** The entry point. docs/architecture.md describes the packages below. */
@NullMarked
package io.cellwright;

import org.jspecify.annotations.NullMarked;
