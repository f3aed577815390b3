package io.permscape.spark;

import io.permscape.execution.Engine;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Submits packs, and hands their results to the sink as they arrive, on the calling thread. */
final class SparkJob {
  private static final long WATCH_MILLIS = 200;

  private record Arrival(int pack, PackResult result) {}

  private final Session session;
  private final List<Pack> packs;
  private final Engine.Sink sink;
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final BitSet arrived = new BitSet();
  private final NavigableMap<Integer, RemoteFailure> failures = new TreeMap<>();
  private long executorsSeen = System.nanoTime();

  SparkJob(Session session, List<Pack> packs, Engine.Sink sink) {
    this.session = session;
    this.packs = packs;
    this.sink = sink;
  }

  void run(String description, PackRunner runner) {
    SimpleFutureAction<BoxedUnit> job = submit(description, runner);
    try {
      // As on local threads, the failure reported is the first in task order.
      while (arrived.nextClearBit(0) < (failures.isEmpty() ? packs.size() : failures.firstKey())) {
        Arrival arrival = arrivals.poll(WATCH_MILLIS, TimeUnit.MILLISECONDS);
        if (arrival == null) {
          watch(job);
        } else {
          take(arrival);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } finally {
      if (arrived.cardinality() < packs.size() && !job.isCompleted()) {
        job.cancel();
      }
    }
    if (!failures.isEmpty()) {
      throw failures.firstEntry().getValue().exception(session.master());
    }
  }

  private SimpleFutureAction<BoxedUnit> submit(String description, PackRunner runner) {
    List<Object> partitions = IntStream.range(0, packs.size()).<Object>mapToObj(i -> i).toList();
    try {
      session.spark().setJobDescription(description);
      return session
          .spark()
          .sc()
          .submitJob(
              session.spark().parallelize(packs, packs.size()).rdd(),
              runner,
              CollectionConverters.asScala(partitions).toSeq(),
              (pack, result) -> {
                arrivals.add(new Arrival((Integer) pack, result));
                return BoxedUnit.UNIT;
              },
              () -> BoxedUnit.UNIT);
    } catch (IllegalStateException stopped) {
      throw abandoned(stopped);
    }
  }

  private void take(Arrival arrival) {
    executorsSeen = System.nanoTime();
    arrived.set(arrival.pack());
    int task = packs.get(arrival.pack()).first();
    for (double[] result : arrival.result().results()) {
      sink.accept(task++, result);
    }
    if (arrival.result().failure() != null) {
      failures.put(arrival.pack(), arrival.result().failure());
    }
  }

  /** Spark reports a job that has failed, but would wait for ever for executors. */
  private void watch(SimpleFutureAction<BoxedUnit> job) {
    if (job.isCompleted()) {
      if (arrivals.isEmpty()) {
        throw abandoned(job.value().get().failed().get());
      }
    } else if (session.hasExecutors()) {
      executorsSeen = System.nanoTime();
    } else if (System.nanoTime() - executorsSeen > session.patience().toNanos()) {
      throw ClusterFailures.of(
          ("the Spark cluster %s gave no executor for %s s; check that it has workers with free"
                  + " cores and memory, and that they can reach this machine, or raise %s."
                  + " Finished work is kept.")
              .formatted(session.master().url(), session.patience().toSeconds(), Session.WAIT),
          null);
    }
  }

  private RuntimeException abandoned(Throwable cause) {
    return ClusterFailures.of(
        "Spark at %s gave up (%s). Finished work is kept: run the same command to go on."
            .formatted(session.master().url(), ClusterFailures.reason(cause)),
        cause);
  }
}
