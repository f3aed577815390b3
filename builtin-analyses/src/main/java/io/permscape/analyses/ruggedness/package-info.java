/** The analysis {@code ruggedness}: how the cost changes along random walks. */
@NullMarked
package io.permscape.analyses.ruggedness;

import org.jspecify.annotations.NullMarked;
