package io.permscape.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.permscape.spark.Programs.Ending;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresIT {
  private Workspace workspace;

  @BeforeEach
  void packThePlugin(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder);
  }

  private Ending onSpark(String fault, String master) throws IOException {
    return Programs.inProcess(faulty(fault, "spark"), "--engine=spark", "--master=" + master);
  }

  private List<String> faulty(String fault, String out) throws IOException {
    return workspace.run(Workspace.faulty(fault), out);
  }

  @ParameterizedTest
  @CsvSource({"exception, 1, Jam: jam at 3 in the task", "refusal, 2, study.yaml:4: refused at 3"})
  void theFirstFailureInTaskOrderReadsAsOnLocalThreads(String fault, int exit, String words)
      throws IOException {
    Ending local = Programs.inProcess(faulty(fault, "local"));
    Ending spark = onSpark(fault, "local[2]");

    assertThat(spark.text()).contains(words);
    assertThat(spark.message()).isEqualTo(local.message());
    assertThat(spark.exit()).isEqualTo(local.exit()).isEqualTo(exit);
  }

  @Test
  void verboseShowsWhereThePluginFailed() throws IOException {
    Ending spark =
        Programs.inProcess(
            faulty("exception", "spark"), "--engine=spark", "--master=local", "--verbose");

    assertThat(spark.text()).contains("org.example.probe.Faulty$Attempt.run(Faulty.java:");
  }

  @Test
  void lackOfMemoryNamesTheSettingToRaise() throws IOException {
    Ending spark = onSpark("memory", "local[2]");

    assertThat(spark.exit()).isEqualTo(1);
    assertThat(spark.message()).singleElement().asString().contains("out of memory", "-Xmx");
  }

  @Test
  void aTaskWhoseCopyWouldDifferIsRefused() throws IOException {
    Ending spark = onSpark("drift", "local[2]");

    assertThat(spark.exit()).isEqualTo(1);
    assertThat(spark.text()).contains("\"probe-faulty\"", "Attempt changes its components");
  }

  @Test
  @Timeout(50) // Spark itself would try for a minute
  void anUnreachableMasterIsNamedAtOnce() throws IOException {
    // Bound but not listening: the port is closed, and no other program can take it.
    try (Socket reserved = new Socket()) {
      reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String master = "spark://127.0.0.1:" + reserved.getLocalPort();

      Ending spark = onSpark("exception", master);

      assertThat(spark.exit()).isEqualTo(1);
      assertThat(spark.message())
          .singleElement()
          .asString()
          .startsWith("error: cannot reach the Spark master " + master);
    }
  }

  @Test
  void theApplicationJarWithoutSparkSaysHowToRunIt() throws Exception {
    Ending alone = Programs.jar(Programs.SPARK_JAR, faulty("exception", "spark")).finish();

    assertThat(alone.exit()).isEqualTo(2);
    assertThat(alone.message()).singleElement().asString().contains("spark-submit");
  }
}
