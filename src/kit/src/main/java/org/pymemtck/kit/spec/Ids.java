package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Rule ids such as {@code TUP-4}, and scenario ids such as {@code TUP-4/one-more/size-3}. */
@API(status = INTERNAL)
public final class Ids {
  /** The rule of a user's scenario that names none. */
  public static final String NO_RULE = "CUSTOM";

  /** Rule ids by prefix, then by number. */
  public static final Comparator<String> RULE_ORDER =
      Comparator.comparing((String id) -> id.substring(0, id.indexOf('-') + 1))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private static final Pattern RULE = Pattern.compile("[A-Za-z]+-\\d+");
  private static final Pattern MINUS = Pattern.compile("(?<![\\p{L}\\d])-(?=\\d)");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\d]+");

  private Ids() {}

  /** Whether the text has the shape of a rule id, in any case. */
  public static boolean isRule(String text) {
    return RULE.matcher(text).matches();
  }

  /** An id as the kit writes it, from one in any case, with or without the tag's "@". */
  public static String normal(String typed) {
    String id = typed.startsWith("@") ? typed.substring(1) : typed;
    String rule = ruleOf(id);
    return rule.toUpperCase(Locale.ROOT) + id.substring(rule.length()).toLowerCase(Locale.ROOT);
  }

  /** The rule that a rule id or scenario id belongs to. */
  public static String ruleOf(String id) {
    int slash = id.indexOf('/');
    return slash < 0 ? id : id.substring(0, slash);
  }

  static String slug(String text) {
    String signed = MINUS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("minus ");
    return SEPARATORS.matcher(signed).replaceAll(" ").strip().replace(' ', '-');
  }

  /** A scenario's id without the part that names a row of examples. */
  public static String outlineOf(String id) {
    int row = id.indexOf('/', id.indexOf('/') + 1);
    return row < 0 ? id : id.substring(0, row);
  }
}
