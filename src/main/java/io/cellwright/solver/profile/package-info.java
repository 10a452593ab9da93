/** What kind of solve this is, and so which stages it gets. */
@NullMarked
package io.cellwright.solver.profile;

import org.jspecify.annotations.NullMarked;
