/** The jar's commands: solve, backup and restore. None of them starts Spring. */
@NullMarked
package io.cellwright.cli;

import org.jspecify.annotations.NullMarked;
