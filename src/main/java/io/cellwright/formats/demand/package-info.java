/** Works out how many units of each part are wanted in each period. */
@NullMarked
package io.cellwright.formats.demand;

import org.jspecify.annotations.NullMarked;
