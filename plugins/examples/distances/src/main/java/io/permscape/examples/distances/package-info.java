/** Two metrics and an operator. The JAR needs nothing but their annotated classes. */
@NullMarked
package io.permscape.examples.distances;

import org.jspecify.annotations.NullMarked;
