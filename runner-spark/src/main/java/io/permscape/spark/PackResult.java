package io.permscape.spark;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of a pack.
 *
 * @param results of its tasks in their order, up to the one that failed
 */
record PackResult(List<double[]> results, @Nullable RemoteFailure failure)
    implements Serializable {}
