/** The pieces that every report is made of: markup that escapes its text, the page shell, tables and figures. */
@NullMarked
package io.cellwright.rendering.page;

import org.jspecify.annotations.NullMarked;
