package io.permscape.execution;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import io.permscape.report.Report;
import io.permscape.results.OutputFolder;
import io.permscape.results.ResultFiles;
import io.permscape.results.RunRecord;
import io.permscape.results.TaskStore;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Binds the {@link Destination} of a run. */
public final class StoreModule extends AbstractModule {
  private static final TaskStore FORGETFUL =
      new TaskStore() {
        @Override
        public Optional<double[]> get(String key) {
          return Optional.empty();
        }

        @Override
        public void put(String key, double[] result) {}
      };

  private final Supplier<Destination> opener;

  private StoreModule(Supplier<Destination> opener) {
    this.opener = opener;
  }

  /** Keeps nothing. */
  public static StoreModule none() {
    return new StoreModule(() -> () -> FORGETFUL);
  }

  /**
   * Goes on from a results folder's stored work, and writes its files.
   *
   * @param fresh whether to forget the stored work first
   * @param inputs what the folder will be the results of
   */
  public static StoreModule folder(
      Path out, boolean fresh, List<Path> inputs, Consumer<String> notes) {
    return new StoreModule(() -> new Folder(OutputFolder.open(out, notes), fresh, inputs));
  }

  @Provides
  Destination destination() {
    return opener.get();
  }

  private record Folder(OutputFolder folder, boolean fresh, List<Path> inputs)
      implements Destination {
    @Override
    public void requireFree(List<String> stepIds) {
      folder.requireFree(stepIds);
    }

    @Override
    public TaskStore store() {
      folder.claimFor(inputs);
      if (fresh) {
        folder.discardStoredWork();
      }
      return folder.store();
    }

    @Override
    public void publish(RunRecord run) {
      Map<String, byte[]> files = new LinkedHashMap<>();
      Stream.<Function<RunRecord, Map<String, byte[]>>>of(Report::files, ResultFiles::of)
          .parallel()
          .map(writer -> writer.apply(run))
          .toList()
          .forEach(files::putAll);
      folder.publish(files);
    }

    @Override
    public void close() {
      folder.close();
    }
  }
}
