package io.permscape.discovery;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Opens the addresses of a JAR's resources in its copy. */
final class CopyHandler extends URLStreamHandler {
  private final JarCopy copy;

  private CopyHandler(JarCopy copy) {
    this.copy = copy;
  }

  /** Returns the usual address of a resource in the original JAR. */
  static URL address(JarCopy copy, String name) {
    try {
      String file =
          copy.source().toUri().toURL()
              + "!"
              + new URI(null, null, "/" + name, null).toASCIIString();
      return new URL("jar", "", -1, file, new CopyHandler(copy));
    } catch (MalformedURLException | URISyntaxException e) {
      throw new IllegalArgumentException(name, e);
    }
  }

  @Override
  protected URLConnection openConnection(URL address) throws IOException {
    return new JarURLConnection(address) {
      @Override
      public void connect() {}

      /** The caller may close it, so it is not the copy. */
      @Override
      public JarFile getJarFile() throws IOException {
        return new JarFile(copy.source().toFile());
      }

      @Override
      public InputStream getInputStream() throws IOException {
        JarEntry entry = copy.jar().getJarEntry(String.valueOf(getEntryName()));
        if (entry == null) {
          throw new FileNotFoundException(address.toString());
        }
        return copy.jar().getInputStream(entry);
      }
    };
  }
}
