/** What is made where in a period: volumes, loads, part families and trips. */
@NullMarked
package io.cellwright.analysis.work;

import org.jspecify.annotations.NullMarked;
