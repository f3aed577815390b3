/** Finds the built-in plugins and the user's, and loads their classes. */
@NullMarked
package io.permscape.discovery;

import org.jspecify.annotations.NullMarked;
