/** Turns every failure, wherever it happens, into an RFC 9457 problem document. */
@NullMarked
package io.cellwright.platform.errors;

import org.jspecify.annotations.NullMarked;
