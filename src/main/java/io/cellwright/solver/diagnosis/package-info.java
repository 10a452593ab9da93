/** Says why a shop has no plan, and what would mend it. Internal. */
@NullMarked
package io.cellwright.solver.diagnosis;

import org.jspecify.annotations.NullMarked;
