/** Finds the tables of an instance in sheets, and builds from them the tree that the JSON reader validates. */
@NullMarked
package io.cellwright.formats.tables;

import org.jspecify.annotations.NullMarked;
