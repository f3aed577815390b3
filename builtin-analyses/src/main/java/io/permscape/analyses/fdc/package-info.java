/** The analysis {@code fdc}: how well the distance to an optimum predicts the cost. */
@NullMarked
package io.permscape.analyses.fdc;

import org.jspecify.annotations.NullMarked;
