/**
 * Copies a database into a file and back, over JDBC. The embedded PostgreSQL comes without pg_dump, and one from
 * elsewhere refuses a server that is newer than itself.
 */
@NullMarked
package io.cellwright.platform.backup;

import org.jspecify.annotations.NullMarked;
