/** The routes that show a job's plan as a page or a picture, and that compare two jobs. */
@NullMarked
package io.cellwright.reports;

import org.jspecify.annotations.NullMarked;
