package io.permscape.spark;

import io.permscape.api.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A master URL, checked before Spark gets it: Spark takes a minute to give up on a wrong one. */
record Master(String url) {
  private static final String STANDALONE = "spark://";
  private static final Pattern LOCAL = Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(, *\\d+)?])?");
  private static final Pattern ADDRESS = Pattern.compile("([^\\s/]+):(\\d{1,5})");
  private static final int CONNECT_MILLIS = 5000;

  Master {
    if (url.isEmpty()) {
      throw new InputException(
          "--engine spark needs --master URL, such as spark://HOST:7077, or 'local[*]' to try it"
              + " on this machine");
    }
    if (url.startsWith(STANDALONE)) {
      addresses(url);
    } else if (!LOCAL.matcher(url).matches() && !url.equals("yarn") && !url.startsWith("k8s://")) {
      throw malformed(url);
    }
  }

  boolean local() {
    return LOCAL.matcher(url).matches();
  }

  boolean standalone() {
    return url.startsWith(STANDALONE);
  }

  /** Fails unless one of a standalone cluster's masters takes a connection. */
  void requireReachable() {
    if (!standalone()) {
      return;
    }
    IOException last = new IOException();
    for (InetSocketAddress address : addresses(url)) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(address.getHostString(), address.getPort()), CONNECT_MILLIS);
        return;
      } catch (IOException e) {
        last = e;
      }
    }
    throw ClusterFailures.of(
        "cannot reach the Spark master %s (%s); check the URL, and that the master is running"
            .formatted(
                url, last instanceof UnknownHostException ? "no such host" : last.getMessage()),
        last);
  }

  private static List<InetSocketAddress> addresses(String url) {
    List<InetSocketAddress> addresses = new ArrayList<>();
    for (String part : url.substring(STANDALONE.length()).split(",", -1)) {
      Matcher address = ADDRESS.matcher(part);
      int port = address.matches() ? Integer.parseInt(address.group(2)) : 0;
      if (port < 1 || port > 65535) {
        throw malformed(url);
      }
      addresses.add(InetSocketAddress.createUnresolved(address.group(1), port));
    }
    return addresses;
  }

  private static InputException malformed(String url) {
    return new InputException(
        "--master takes spark://HOST:PORT, local[N] or local[*] (with spark-submit, also yarn or"
            + " k8s://...), not \""
            + url
            + "\"");
  }
}
