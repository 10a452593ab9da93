/** What every input format shares: faults, warnings, limits and the detection of Unicode encodings. */
@NullMarked
package io.cellwright.formats;

import org.jspecify.annotations.NullMarked;
