package io.permscape.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, which opens a page from the disk and says what is wrong with it. */
final class Browser implements AutoCloseable {
  /** Held, so that its level is kept: it warns of DevTools bindings that these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;
  private long height;

  private Browser(Path browser, Path driverProgram) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(browser.toFile());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driverProgram.toFile()).build(),
            options);
  }

  /** Skips the test if there is no browser, unless {@code permscape.browser} is "required". */
  static Browser start() {
    Optional<Path> browser = Programs.find("chromium", "chromium-browser", "google-chrome");
    Optional<Path> driver = Programs.find("chromedriver");
    boolean found = browser.isPresent() && driver.isPresent();
    if ("required".equals(System.getProperty("permscape.browser"))) {
      assertThat(found).as("chromium and chromedriver are on the PATH").isTrue();
    }
    assumeTrue(found, "chromium and chromedriver are not both on the PATH");
    return new Browser(browser.orElseThrow(), driver.orElseThrow());
  }

  /** Opens a page in a window of this width, and lists its errors, requests and layout faults. */
  List<String> faults(Path page, int width) throws IOException {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(page.toUri().toString());

    height = (Long) driver.executeScript("return document.documentElement.scrollHeight");
    driver.executeScript("document.querySelectorAll('details').forEach(fold => fold.open = true)");
    List<String> faults = new ArrayList<>();
    try (InputStream script = Browser.class.getResourceAsStream("layout-faults.js")) {
      for (Object fault :
          (List<?>) driver.executeScript(new String(script.readAllBytes(), UTF_8))) {
        faults.add(fault.toString());
      }
    }
    for (LogEntry entry : driver.manage().logs().get(LogType.BROWSER)) {
      faults.add("console: " + entry.getMessage());
    }
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonObject event =
          JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message");
      if (event.get("method").getAsString().equals("Network.requestWillBeSent")) {
        String url =
            event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString();
        boolean thePage = url.startsWith("file:") && Path.of(URI.create(url)).equals(page);
        if (!thePage && !url.startsWith("data:")) {
          faults.add("request: " + url);
        }
      }
    }
    return faults;
  }

  /** Returns the height at which the last page opened, before it was unfolded. */
  long height() {
    return height;
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
