/** The entry point for Java programs. The packages below this one are internal. */
@NullMarked
package io.permscape;

import org.jspecify.annotations.NullMarked;
