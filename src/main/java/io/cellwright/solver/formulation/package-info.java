/** The model as a mixed-integer linear program, written once, with one method for each family of rules. Internal. */
@NullMarked
package io.cellwright.solver.formulation;

import org.jspecify.annotations.NullMarked;
