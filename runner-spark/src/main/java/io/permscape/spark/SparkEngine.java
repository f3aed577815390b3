package io.permscape.spark;

import io.permscape.api.Task;
import io.permscape.catalog.Catalog;
import io.permscape.execution.Engine;
import io.permscape.execution.StepWork;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;

/** Runs each batch of tasks as one Spark job, with a Spark task for each pack. */
final class SparkEngine implements Engine {
  private final Session session;
  private final Broadcast<Installation> installation;
  private final Encoder encoder;

  private SparkEngine(Session session, Catalog catalog) {
    this.session = session;
    installation = session.spark().broadcast(new Installation(catalog.plugins()));
    encoder = new Encoder(catalog.plugins(), session.spark()::broadcast);
  }

  /** Connects, and returns when an executor has loaded the plugins. */
  static Engine open(String master, Catalog catalog) {
    Session session = Session.open(master);
    try {
      SparkEngine engine = new SparkEngine(session, catalog);
      engine.submit("loading plugins", List.of(new Pack(0, List.of())), (task, result) -> {});
      return engine;
    } catch (Throwable e) {
      session.spark().close();
      throw e;
    }
  }

  @Override
  public void run(StepWork step, List<Task> tasks, Sink sink) {
    submit(step.id(), Pack.of(step, tasks, parallelism(), encoder), sink);
  }

  private void submit(String description, List<Pack> packs, Sink sink) {
    new SparkJob(session, packs, sink).run(description, new PackRunner(installation));
  }

  @Override
  public int parallelism() {
    return session.spark().defaultParallelism();
  }

  @Override
  public void close() {
    session.spark().close();
  }
}
