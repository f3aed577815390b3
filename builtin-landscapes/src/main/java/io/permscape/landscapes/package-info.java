/** The built-in landscapes: the generated ones, and {@code instance}, which reads a file. */
@NullMarked
package io.permscape.landscapes;

import org.jspecify.annotations.NullMarked;
