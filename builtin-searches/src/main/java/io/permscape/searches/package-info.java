/** The built-in search algorithms. */
@NullMarked
package io.permscape.searches;

import org.jspecify.annotations.NullMarked;
