/** The analysis {@code operator-comparison}, and the races of operators that it is made of. */
@NullMarked
package io.permscape.analyses.race;

import org.jspecify.annotations.NullMarked;
