/** The analysis {@code diagnosis}: the class and profile of a problem, and advice on operators. */
@NullMarked
package io.permscape.analyses.diagnosis;

import org.jspecify.annotations.NullMarked;
