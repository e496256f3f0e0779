package org.pymemtck.adapter.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;
import org.apache.commons.text.WordUtils;
import org.pymemtck.adapter.contract.Contract;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.kit.run.Need;
import org.pymemtck.kit.run.Runner;
import org.pymemtck.kit.spec.Specification;
import org.pymemtck.kit.text.Folders;
import org.pymemtck.spi.Session;

/** The parts of a new project that do not depend on its language. */
final class Templates {
  private static final int WIDTH = 100;
  private static final Map<String, String> TEXTS =
      Folders.bundled("org/pymemtck/adapter/project/", ".template");

  private Templates() {}

  /** A template, with each {@code ${name}} filled in. */
  static String fill(String template, Map<String, String> parts) {
    Map<String, Object> all = new HashMap<>(parts);
    all.put("version", Runner.VERSION);
    all.put("edition", Specification.EDITION);
    all.put("lastSlot", Session.SLOTS - 1);
    all.put("lastHandle", Session.HANDLES - 1);
    all.put("contract", text("contract").stripTrailing());
    return new StringSubstitutor(all).replace(text(template));
  }

  private static String text(String template) {
    return requireNonNull(TEXTS.get(template + ".template"), template);
  }

  /** What an operation owes, and which of its words the invariants ask for. */
  static String contractOf(Contract operation, Collection<Need> invariants) {
    List<String> words = Needs.wordsOf(operation.name(), invariants);
    return operation.meaning()
        + (words.isEmpty() ? "" : " The invariants ask for " + String.join(", ", words) + ".");
  }

  /** A block comment that ends its last line, or nothing for no text. */
  static String comment(String indent, String opening, String text) {
    String safe = text.replace("*/", "* /").replace("/*", "/ *");
    return text.isEmpty()
        ? ""
        : wrapped(safe, indent.length() + 7)
            .lines()
            .collect(joining("\n" + indent + " * ", indent + opening + " ", " */\n"));
  }

  static String wrapped(String text, int margin) {
    return WordUtils.wrap(text, WIDTH - margin, "\n", false);
  }
}
