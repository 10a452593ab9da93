/** Settles which machine types there are, how many of each, and the hours that they give. */
@NullMarked
package io.cellwright.formats.machines;

import org.jspecify.annotations.NullMarked;
