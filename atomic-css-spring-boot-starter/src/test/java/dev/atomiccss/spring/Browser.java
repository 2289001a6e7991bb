package dev.atomiccss.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** One headless Chromium for all tests. Without one they are skipped, except in CI. */
final class Browser {
    private static ChromeDriver driver;

    private Browser() {}

    static void open(String url) {
        open(url, 1200);
    }

    static void open(String url, int width) {
        driver().executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver().get(url);
    }

    static String style(String selector, String property) {
        return (String) run(
                "return getComputedStyle(document.querySelector(arguments[0])).getPropertyValue(arguments[1])",
                selector,
                property);
    }

    /** Runs a script, and waits for it if it returns a promise. */
    static Object run(String script, Object... arguments) {
        return driver().executeScript(script, arguments);
    }

    static void await(String condition) {
        assertThat(run("return new Promise(done => { const poll = () => (" + condition
                        + ") ? done(true) : setTimeout(poll, 10); poll() })"))
                .isEqualTo(true);
    }

    static synchronized ChromeDriver driver() {
        if (driver == null) {
            Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
            Optional<File> server = onPath("chromedriver");
            boolean present = browser.isPresent() && server.isPresent();
            assertThat(present || System.getenv("CI") == null)
                    .as("CI needs chromium and chromedriver on the PATH")
                    .isTrue();
            Assumptions.assumeTrue(present, "Skipped: browser tests need chromium and chromedriver on the PATH");
            ChromeOptions options = new ChromeOptions()
                    .setBinary(browser.get())
                    .addArguments(
                            "--headless",
                            "--disable-gpu",
                            "--disable-quic",
                            "--no-first-run",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--disable-dev-shm-usage");
            if ("root".equals(System.getProperty("user.name"))) {
                options.addArguments("--no-sandbox");
            }
            driver = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(server.get())
                            .build(),
                    options);
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    static Optional<File> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
