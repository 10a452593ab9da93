/** What every feature stands on: the database, access, errors, limits and the clock. */
@NullMarked
package io.cellwright.platform;

import org.jspecify.annotations.NullMarked;
