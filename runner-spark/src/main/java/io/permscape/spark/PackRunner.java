package io.permscape.spark;

import io.permscape.api.InputException;
import io.permscape.api.Task;
import io.permscape.catalog.ExtensionFailure;
import io.permscape.execution.TaskRunner;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;

/**
 * Runs a pack on an executor. An extension's failure is returned, not thrown: tasks are pure, so
 * Spark would repeat it in vain, and then bury its message.
 */
record PackRunner(Broadcast<Installation> installation)
    implements Function1<Iterator<Pack>, PackResult>, Serializable {

  @Override
  public PackResult apply(Iterator<Pack> partition) {
    List<double[]> results = new ArrayList<>();
    try {
      Decoder decoder = installation.value().decoder();
      for (Pack.Order order : partition.next().orders()) {
        TaskContext.get().killTaskIfInterrupted();
        TaskRunner runner = (TaskRunner) decoder.decode(order.runner());
        Object task =
            runner
                .analysis()
                .ask("the constructor of one of its tasks", () -> decoder.decode(order.task()));
        results.add(runner.run((Task) task));
      }
      return new PackResult(results, null);
    } catch (InputException | ExtensionFailure | OutOfMemoryError e) {
      return new PackResult(results, RemoteFailure.of(e));
    }
  }
}
