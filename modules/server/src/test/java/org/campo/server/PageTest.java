package org.campo.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.campo.engine.Campo;
import org.campo.input.testing.Fixtures;
import org.campo.server.internal.ServerSettings;
import org.campo.server.internal.WebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

@Timeout(120)
class PageTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String TOKEN = "0123456789abcdef";

    @TempDir
    Path folder;

    private ChromeDriver browser;

    @BeforeEach
    void startBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Fixtures.program("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--window-size=1400,1000");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Fixtures.program("chromedriver").toFile())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
    }

    @AfterEach
    void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    private WebServer serve(Optional<String> token) {
        return new WebServer(
                ServerSettings.read(new InetSocketAddress("127.0.0.1", 0), Optional.empty(), token),
                folder.resolve("data"),
                Campo.builder());
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** The colour in the middle of the map. */
    private Color middle() throws IOException {
        BufferedImage shot = ImageIO.read(new ByteArrayInputStream(find("#map").getScreenshotAs(OutputType.BYTES)));
        return new Color(shot.getRGB(shot.getWidth() / 2, shot.getHeight() / 2 - 40));
    }

    private void awaitColour(int rgb) throws Exception {
        for (int tries = 0; tries < 100 && !middle().equals(new Color(rgb)); tries++) {
            Thread.sleep(100);
        }
        assertThat(middle()).isEqualTo(new Color(rgb));
    }

    @Test
    @Tag("long")
    void anLteMapShowsItsCarriersAndWhatLimitsThem() throws Exception {
        try (WebServer server = serve(Optional.empty())) {
            browser.get(server.address().toString());
            find("#changes").sendKeys("network.area.pixel_m=500\nsolver.method=mean");
            browser.findElement(By.xpath("//button[strong='An LTE town']")).click();
            find(".downloads a");

            assertThat(find("#criterion").getText()).endsWith("a phone indoors gets 5 Mbit/s down and 1 Mbit/s up");
            find("label:has([value=limited_by])").click();
            assertThat(find("#legend").getText()).contains("Not covered", "interference", "uplink");
            find("label:has([value=best_carrier_mhz])").click();
            browser.findElement(By.xpath("//*[@id='legend']/li[.='1842.5 MHz']"));
            awaitColour(0x332288);
            find("#map").click();
            assertThat(find("#pixel table").getText()).contains("Limited by", "806 MHz", "1842.5 MHz");
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        }
    }

    @Test
    void anExampleIsRunExploredAndCompared() throws Exception {
        try (WebServer server = serve(Optional.empty())) {
            Client client = new Client(server.address());
            String other = client.finish(Client.town(200), Client.field("set", "coverage.threshold_db=-30"));
            browser.get(server.address().toString());
            find("#changes").sendKeys("network.area.pixel_m=100");
            find("#examples button").click();
            find(".downloads a");
            double covered = client.ofRun(browser.getCurrentUrl().replaceFirst(".*/", ""), "/files/summary.json")
                    .json()
                    .get("covered_fraction")
                    .asDouble();

            assertThat(find("#share").getText()).isEqualTo(String.format(Locale.ROOT, "%.1f %%", 100 * covered));
            find("label:has([value=mean_ratio_db])").click();
            assertThat(find("#legend").getText()).contains("over −12 dB");
            find("label:has([value=covered])").click();
            find("#required").sendKeys(Keys.HOME);
            assertThat(find("#share").getText()).isEqualTo("100.0 %");
            awaitColour(0xFDE725);
            find("#required").sendKeys(Keys.END);
            assertThat(find("#share").getText()).isEqualTo("0.0 %");
            awaitColour(0x440154);
            find("#map").click();
            assertThat(find("#pixel polyline").getDomAttribute("points").split(" "))
                    .hasSize(101);
            assertThat(find("#pixel table").getText()).contains("5 of 108 cells");
            find("#compare [value='" + other + "']").click();
            assertThat(find("#legend").getText()).contains("over 20 worse");

            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
            List<String> requested = new ArrayList<>();
            for (var entry : browser.manage().logs().get("performance")) {
                requested.add(new ObjectMapper()
                        .readTree(entry.getMessage())
                        .at("/message/params/request/url")
                        .asText());
            }
            assertThat(requested)
                    .filteredOn(url -> url.matches("(http|ws).*"))
                    .anyMatch(url -> url.contains("/tiles/"))
                    .allMatch(url -> url.startsWith(server.address().toString()));
        }
    }

    @Test
    void aUserSignsInSeesAnErrorAndThenMarkupAsText() throws Exception {
        try (WebServer server = serve(Optional.of(TOKEN))) {
            Path table = Files.writeString(folder.resolve("table.csv"), "x,y,cell,power_dbm\n0,0," + MARKUP + ",-80\n");
            browser.get(server.address().toString());
            find("dialog[open] #token").sendKeys(TOKEN + Keys.ENTER);
            find("#examples button");
            find("#files").sendKeys(table.toString());
            find("#changes").sendKeys("nme=" + MARKUP);
            find("#upload button").click();
            assertThat(find("#alert:not([hidden])").getText()).contains(MARKUP, "did you mean name?");

            find("#changes").clear();
            find("#changes").sendKeys("name=" + MARKUP);
            find("#upload button").click();
            find(".downloads a");
            find("#map").sendKeys(Keys.ENTER);

            assertThat(List.of(find("#pixel td"), find("#name"), find("#runs a")))
                    .allMatch(shown -> shown.getText().startsWith(MARKUP));
            assertThat(browser.executeScript("return document.querySelectorAll('img[src=x]').length"))
                    .isEqualTo(0L);
        }
    }
}
