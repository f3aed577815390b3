package io.permscape.discovery;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The SHA-256 of a plugin's code, worked out once, when first asked for. */
final class Checksum implements Supplier<String> {
  private final Consumer<MessageDigest> content;
  private @Nullable String value;

  private Checksum(Consumer<MessageDigest> content) {
    this.content = content;
  }

  /** Returns that of a plugin's JARs. For a single one it is what {@code sha256sum} prints. */
  static String ofJars(List<JarCopy> jars) {
    return jars.size() == 1
        ? jars.get(0).sha256()
        : new Checksum(
                digest ->
                    jars.forEach(
                        jar -> digest.update(jar.sha256().getBytes(StandardCharsets.UTF_8))))
            .get();
  }

  /** Covers the files of these classes' modules, however they are packed. */
  static Checksum ofBuiltIn(Class<?>... members) {
    return new Checksum(
        digest -> {
          for (Class<?> member : members) {
            digest.update(CodeLocation.crcs(member).toString().getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  @Override
  public synchronized String get() {
    if (value == null) {
      try {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        content.accept(digest);
        value = HexFormat.of().formatHex(digest.digest());
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java has SHA-256", e);
      }
    }
    return value;
  }
}
