/** What the steps of an import hand to each other before the shop is validated, and how large it may grow. */
@NullMarked
package io.cellwright.formats.draft;

import org.jspecify.annotations.NullMarked;
