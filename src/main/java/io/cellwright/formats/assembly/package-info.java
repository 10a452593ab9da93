/** Runs the steps that make a shop of the tables, and writes it as one document. */
@NullMarked
package io.cellwright.formats.assembly;

import org.jspecify.annotations.NullMarked;
