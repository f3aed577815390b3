/** A problem of one's own: a generator, a file format, and an analysis to study it with. */
@NullMarked
package io.permscape.examples.queues;

import org.jspecify.annotations.NullMarked;
