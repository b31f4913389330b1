package io.github.moeadray.core.result.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The report's markup with its styles and scripts inlined. It is the same for every result, so no
 * text of the user's can become markup.
 */
record HtmlPage(String beforeData, String afterData) {
  private static final String DATA_SLOT = "<!-- {{data}} -->";
  private static final Pattern IMPORT =
      Pattern.compile("^import \\{[^}]*} from \"\\./([^\"]+)\";\n", Pattern.MULTILINE);

  static HtmlPage load() {
    String style =
        resource("page.css") + resource("plots.css") + resource("tables.css") + resource("log.css");
    String script = bundle("main.js", new HashSet<>());
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
            + hashSource(style)
            + "; script-src "
            + hashSource(script)
            + "; require-trusted-types-for 'script'";
    String page =
        resource("report.html")
            .replace("{{policy}}", policy)
            .replace("<!-- {{style}} -->", "<style>" + style + "</style>")
            .replace("<!-- {{script}} -->", "<script type=\"module\">" + script + "</script>");
    int slot = page.indexOf(DATA_SLOT);
    return new HtmlPage(
        page.substring(0, slot) + "<script id=\"data\" type=\"application/json\">",
        "</script>" + page.substring(slot + DATA_SLOT.length()));
  }

  /** Joins a module and all that it imports into one, so their top-level names must differ. */
  private static String bundle(String module, Set<String> included) {
    if (!included.add(module)) {
      return "";
    }
    var joined = new StringBuilder();
    Matcher imports = IMPORT.matcher(resource(module));
    while (imports.find()) {
      joined.append(bundle(imports.group(1), included));
    }
    return joined.append(imports.replaceAll("")).toString();
  }

  private static String hashSource(String text) {
    byte[] hash = Hashing.sha256().hashString(text, UTF_8).asBytes();
    return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
  }

  private static String resource(String name) {
    // Only the class itself can read its module's resources, and a relative name survives shading.
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(
            "The resource "
                + name
                + " is missing beside "
                + HtmlPage.class.getName()
                + "; keep the resources of moeadray-core when repackaging it");
      }
      // A browser hashes inline text after making its line ends the same.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the resource " + name, e);
    }
  }
}
