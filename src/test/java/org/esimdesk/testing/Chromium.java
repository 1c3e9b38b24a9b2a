package org.esimdesk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.springframework.core.io.ClassPathResource;

/** The Chromium on PATH, started once for all tests. Closing a {@link Window} forgets its cookies. */
public final class Chromium {
    public static final int WIDE = 1280;
    public static final int PHONE = 360;

    private static final String AXE = axeScript();

    /** The library's Java wrapper would carry every passed check out of the browser, which takes most of the time. */
    private static final String VIOLATIONS = """
        axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'], preload: false})
            .then(found => found.violations.map(rule => rule.id + ': ' + rule.nodes[0].html).join('\\n'))""";

    private static Browser browser;

    /** A browser window. Closing it fails the test if a script failed or the page broke its own security policy. */
    public record Window(Page page, List<String> faults) implements AutoCloseable {
        public void signIn(String username, String password) {
            page.navigate("/login");
            page.fill("#username", username);
            page.fill("#password", password);
            page.click("#sign-in button");
            page.waitForSelector(".who");
        }

        /** Checks the page against WCAG A and AA, and that it needs no sideways scrolling. */
        public void checkUsable() {
            page.waitForLoadState();
            page.evaluate(AXE);
            assertThat(page.evaluate(VIOLATIONS)).as(page.url()).isEqualTo("");
            assertThat(page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                    .as("pixels of overflow at %s", page.url())
                    .isEqualTo(0);
        }

        /** Saves the whole page under {@code target/screenshots}. */
        public void screenshot(String name) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(Path.of("target", "screenshots", name + ".png")));
        }

        @Override
        public void close() {
            page.context().close();
            assertThat(faults).as("faults in the browser").isEmpty();
        }
    }

    private Chromium() {}

    /** Skips the test where there is no Chromium, or fails it under {@code CI=true}. Pages take paths as addresses. */
    public static Window open(Portal portal, int width) {
        return open(portal, width, true);
    }

    public static Window withoutScripts(Portal portal) {
        return open(portal, WIDE, false);
    }

    private static Window open(Portal portal, int width, boolean scripts) {
        Page page = browser()
                .newContext(new Browser.NewContextOptions()
                        .setJavaScriptEnabled(scripts)
                        .setBaseURL(portal.url())
                        .setViewportSize(width, 800))
                .newPage();
        List<String> faults = new ArrayList<>();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        return new Window(page, faults);
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Path program = program();
            Playwright driver = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(driver::close));
            browser = driver.chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of("--disable-gpu")));
        }
        return browser;
    }

    private static String axeScript() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(UTF_8) + ";null";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path program() {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            assertThat(System.getenv("CI"))
                    .withFailMessage("Chromium must be on PATH when CI=true")
                    .isNotEqualTo("true");
            System.err.println("Skipping a browser test: there is no Chromium on PATH.");
            Assumptions.abort("There is no Chromium on PATH");
        }
        return found.orElseThrow();
    }
}
