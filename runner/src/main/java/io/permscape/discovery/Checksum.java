package io.permscape.discovery;

import io.permscape.api.Plugin;
import io.permscape.toolkit.climbing.Costs;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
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

  /** Covers the bytes of the JARs, so that of a single JAR is what {@code sha256sum} prints. */
  static Checksum ofJars(List<Path> jars) {
    return new Checksum(digest -> jars.forEach(jar -> addFile(digest, jar)));
  }

  /**
   * Covers the files of a provider's module, of the API and of the toolkit, however they are
   * packed.
   */
  static Checksum ofBuiltIn(Class<?> provider) {
    return new Checksum(
        digest -> {
          for (Class<?> member : List.of(provider, Plugin.class, Costs.class)) {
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

  private static void addFile(MessageDigest digest, Path file) {
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
