/** Programs as plugins: their processes, and the line protocol of docs/programs.md. */
@NullMarked
package io.permscape.programs;

import org.jspecify.annotations.NullMarked;
