/** The one entry for reading an instance, whichever format it comes in. */
@NullMarked
package io.cellwright.formats.files;

import org.jspecify.annotations.NullMarked;
