/** What is bought, moved, installed and retired between two layouts, and in which steps. */
@NullMarked
package io.cellwright.analysis.changes;

import org.jspecify.annotations.NullMarked;
