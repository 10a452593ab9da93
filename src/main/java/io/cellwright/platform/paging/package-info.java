/** The one way in which lists are asked for and answered. */
@NullMarked
package io.cellwright.platform.paging;

import org.jspecify.annotations.NullMarked;
