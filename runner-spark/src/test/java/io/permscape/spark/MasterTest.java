package io.permscape.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.permscape.api.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
  @ParameterizedTest
  @ValueSource(strings = {"local", "local[2]", "local[*]", "local[4,3]"})
  void localMastersAreKnownAsSuch(String url) {
    assertThat(new Master(url).local()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"spark://a:7077", "spark://a:1,b:2", "spark://[::1]:7077", "yarn"})
  void clustersAreNotLocal(String url) {
    assertThat(new Master(url).local()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local[0]",
        "local2",
        "host:7077",
        "http://host:8080",
        "spark://host",
        "spark://host:70777",
        "spark://host:7077,",
        "spark://host:7077/"
      })
  void aMalformedUrlIsTheUsersMistake(String url) {
    assertThatThrownBy(() -> new Master(url))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("spark://HOST:PORT", url);
  }

  @Test
  void aMissingUrlIsAskedFor() {
    assertThatThrownBy(() -> new Master(""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs --master");
  }

  @Test
  void oneLiveMasterOfSeveralIsEnough() throws IOException {
    try (Socket closed = new Socket();
        ServerSocket live = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      closed.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Master master =
          new Master(
              "spark://127.0.0.1:" + closed.getLocalPort() + ",127.0.0.1:" + live.getLocalPort());

      assertThatCode(master::requireReachable).doesNotThrowAnyException();
    }
  }
}
