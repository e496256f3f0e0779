package org.pymemtck.report.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pymemtck.kit.results.ResultsJson;
import org.pymemtck.report.Escape;

/** Fills the page templates. Every value is escaped, and shown without control characters. */
final class Templates {
  private static final String FOLDER = "org/pymemtck/report/site/";
  private static final Pattern UNSAFE_IN_ANCHOR = Pattern.compile("[^\\w./-]");

  private final MustacheFactory factory =
      new DefaultMustacheFactory(FOLDER) {
        @Override
        public void encode(String value, Writer writer) {
          try {
            writer.write(Escape.xml(value));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }
      };

  private final boolean withHolders;

  /** Takes whether the site has a page of holders, which every page then links to. */
  Templates(boolean withHolders) {
    this.withHolders = withHolders;
  }

  /** Adds a page to a site's files. */
  void put(Map<String, String> files, String path, String template, String title, Object model) {
    StringWriter page = new StringWriter();
    Map<String, ?> frame =
        Map.of(
            "stamp",
            ResultsJson.STAMP,
            "pageTitle",
            title,
            "root",
            path.contains("/") ? "../" : "",
            "withHolders",
            withHolders,
            "legend",
            Cell.LEGEND);
    factory.compile(template + ".mustache").execute(page, new Object[] {frame, model});
    files.put(path, page.toString());
  }

  /** A style sheet or script. */
  static String asset(String name) {
    try (InputStream in = Templates.class.getResourceAsStream("/" + FOLDER + "assets/" + name)) {
      return stamped(new String(requireNonNull(in, name).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A style sheet or script that the kit will know for its own. */
  static String stamped(String code) {
    return "/* " + ResultsJson.STAMP + " */\n" + code;
  }

  /** A name for a place in a page, which any id is safe in. */
  static String anchor(String id) {
    return "at-"
        + UNSAFE_IN_ANCHOR
            .matcher(id)
            .replaceAll(found -> "~" + Integer.toHexString(found.group().codePointAt(0)) + "~");
  }

  static List<String> paragraphs(String prose) {
    return prose.isBlank() ? List.of() : List.of(prose.split("\n\n+", -1));
  }
}
