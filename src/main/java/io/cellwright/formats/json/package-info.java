/** The strict reader that reports every fault of a document at once, and the JSON form of the model. */
@NullMarked
package io.cellwright.formats.json;

import org.jspecify.annotations.NullMarked;
