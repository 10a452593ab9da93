/** The page at {@code /}. It holds no user's data: its script gets all of that from the API, with the visitor's key. */
@NullMarked
package io.cellwright.frontpage;

import org.jspecify.annotations.NullMarked;
