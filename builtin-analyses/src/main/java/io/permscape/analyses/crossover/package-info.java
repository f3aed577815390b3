/** The race of crossovers, against each other and against mutation alone. */
@NullMarked
package io.permscape.analyses.crossover;

import org.jspecify.annotations.NullMarked;
