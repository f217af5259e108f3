package org.quench.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.quench.tests.support.Browser;
import org.quench.tests.support.Installed;

class ReportBrowserTest extends ReportFixture {
  private static final List<String> HOSTILE =
      List.of(
          "</script><script>window.ran=1</script>",
          "\"><img src=x onerror=window.ran=1>",
          "</title></svg><b id=loose>",
          "=1+1 _%& {{title}}",
          "<!-- ]]> 'Ω' $1");

  @Test
  void thePageDrawsEveryFigureOfflineAndKeepsLabelsInert() throws Exception {
    for (int setup = 0; setup < HOSTILE.size(); setup++) {
      logs.add(HOSTILE.get(setup), HOSTILE.get(1), Logs.from(10 * setup, 8));
      logs.add(HOSTILE.get(setup), "x", Logs.from(10 * setup, 8));
    }
    String solution =
        Installed.run(Installed.LAUNCHER.load("demo"), "rs", 10, 1).solution().toLogText();
    for (String value : List.of("1", "<b id=loose>")) {
      Logs.edit(
          logs.add("<i>_k=" + value, "x", Logs.from(70, 8)),
          "# END_BEST_Y",
          solution + "\n# END_BEST_Y");
    }
    Files.writeString(results.resolve("<img src=x>_0x1.txt"), "<b id=loose>");
    Path page = report().page();
    List<String> drawings =
        files("figures").stream().filter(name -> name.endsWith(".svg")).toList();

    try (Browser browser = Browser.start(folder.resolve("profile"))) {
      browser.open(page);
      assertThat(browser.requests()).containsExactly(page.toUri().toString());
      assertThat(browser.evaluate("document.querySelector('main p').textContent").asText())
          .startsWith(HOSTILE.get(0) + " is significantly better than");
      assertThat(
              browser.evaluate(
                  "[window.ran, document.querySelector('#loose, i, img[src=x]'), document.scripts.length]"))
          .hasToString("[null,null,1]");
      assertThat(
              browser.evaluate(
                  "[...document.querySelectorAll('svg text')].map(text => text.textContent)"))
          .map(text -> text.asText())
          .containsAll(HOSTILE);
      assertThat(
              browser
                  .evaluate("[...document.images].filter(image => image.naturalWidth > 0).length")
                  .asInt())
          .isEqualTo(2);
      assertThat(
              browser
                  .evaluate(
                      "[...document.querySelectorAll('figure > svg')].filter(svg => svg.querySelector('[data-series]').getBBox().width > 0).length")
                  .asInt())
          .isEqualTo(drawings.size() - 2);

      browser.click(".instance svg [data-series] text");
      assertThat(browser.evaluate("document.querySelectorAll('.faded').length").asInt())
          .isPositive();
      assertThat(browser.console()).isEmpty();
      assertThat(browser.requests()).isEmpty();

      browser.evaluate(
          "document.body.append(Object.assign(document.createElement('script'), {text: 'oops()'}))");
      assertThat(browser.console()).as("an error would have been seen").hasSize(1);
    }
    for (String figure : drawings) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(out.resolve("figures").resolve(figure).toFile())
                  .getDocumentElement()
                  .getTagName())
          .isEqualTo("svg");
    }
  }
}
