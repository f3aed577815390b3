/** A crossover. The JAR needs nothing but its annotated class. */
@NullMarked
package io.permscape.examples.crossovers;

import org.jspecify.annotations.NullMarked;
