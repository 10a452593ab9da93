/** What shortens the start of the service. Nothing here changes what the service does. */
@NullMarked
package io.cellwright.platform.startup;

import org.jspecify.annotations.NullMarked;
