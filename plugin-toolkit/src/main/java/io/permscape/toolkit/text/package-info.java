/** Splits text into tables and reads its numbers, however people saved them. */
@NullMarked
package io.permscape.toolkit.text;

import org.jspecify.annotations.NullMarked;
