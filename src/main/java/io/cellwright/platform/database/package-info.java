/** Connects the service to its PostgreSQL, and notices when that is away. */
@NullMarked
package io.cellwright.platform.database;

import org.jspecify.annotations.NullMarked;
