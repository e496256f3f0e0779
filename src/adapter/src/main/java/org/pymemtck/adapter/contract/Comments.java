package org.pymemtck.adapter.contract;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.text.Folders;

/**
 * The SPI's Javadoc as plain text, from the sources that the jar carries. They are matched and not
 * parsed, because the wheel's Java has no compiler. A test holds the result to javac's.
 */
@API(status = INTERNAL)
public final class Comments {
  /** The text of each of the SPI's files, by its name. */
  public static final Map<String, String> SOURCES =
      Folders.bundled("org/pymemtck/adapter/spi-sources/", ".java");

  private static final String ANNOTATIONS = "(?:@\\w+(?:\\([^)]*\\))?\\s*)*";
  private static final Pattern ADJOINING = Pattern.compile("\\*/\\s*" + ANNOTATIONS + "$");

  private Comments() {}

  /** The comment of a capability, or of a type within one. */
  public static String of(Class<?> type) {
    return before(sourceOf(type), declarationOf(type));
  }

  /** The comment of an operation, or empty. */
  public static String of(Method method) {
    return before(sourceOf(method.getDeclaringClass()), declarationOf(method));
  }

  /** The comment of a word, or empty. */
  public static String of(Enum<?> constant) {
    String source = sourceOf(constant.getDeclaringClass());
    Matcher word = Pattern.compile("(?m)^ +" + constant.name() + "\\b").matcher(source);
    int type = find(source, declarationOf(constant.getDeclaringClass()));
    return word.find(type) ? endingAt(source, word.start()) : "";
  }

  /** The comment of a constant, or empty. */
  public static String of(Field constant) {
    return before(
        sourceOf(constant.getDeclaringClass()), "(?m)^  int " + constant.getName() + " =");
  }

  /** Where a method stands in its file, which reflection does not tell. */
  static int placeOf(Method method) {
    return find(sourceOf(method.getDeclaringClass()), declarationOf(method));
  }

  private static String declarationOf(Class<?> type) {
    return "(?m)^ *(?:public )?(?:interface|enum|record) " + type.getSimpleName() + "\\b";
  }

  private static String declarationOf(Method method) {
    return "(?m)^  (?:default )?[\\w.<>\\[\\]]+ " + method.getName() + "\\(";
  }

  private static String sourceOf(Class<?> type) {
    return requireNonNull(SOURCES.get(type.getNestHost().getSimpleName() + ".java"));
  }

  private static int find(String source, String declaration) {
    return Pattern.compile(declaration).matcher(source).results().findFirst().orElseThrow().start();
  }

  private static String before(String source, String declaration) {
    return endingAt(source, find(source, declaration));
  }

  private static String endingAt(String source, int declaration) {
    Matcher end = ADJOINING.matcher(source).region(0, declaration);
    return end.find()
        ? plain(source.substring(source.lastIndexOf("/**", end.start()) + 3, end.start()))
        : "";
  }

  private static String plain(String javadoc) {
    return javadoc
        .replaceAll("(?m)^\\s*\\* ?", "")
        .replaceAll("\\s+", " ")
        .replaceAll("\\{@(?:code|link) (?:\\w*#(?=[a-z]|[A-Z]))?((?:[^{}]|\\{[^{}]*})*)}", "`$1`")
        .replaceAll(" ?</?(?:ul|p|li)>", " ")
        .replaceAll("\\.? @param (\\w+)", ". `$1`:")
        .replaceAll("\\.? @return", ". Gives")
        .replaceAll("\\.? @throws (\\w+)Exception", ". $1")
        .replaceAll(" +", " ")
        .strip()
        .replaceFirst("(?<![.])$", ".");
  }
}
