/** Hill climbing, and the comparison of costs that it rests on. */
@NullMarked
package io.permscape.toolkit.climbing;

import org.jspecify.annotations.NullMarked;
