/** What the samples of a stress test show. */
@NullMarked
package io.cellwright.analysis.stress;

import org.jspecify.annotations.NullMarked;
