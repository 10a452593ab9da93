/** The pictures of a plan. */
@NullMarked
package io.cellwright.rendering.picture;

import org.jspecify.annotations.NullMarked;
