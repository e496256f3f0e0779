package org.pymemtck.kit.spec;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** The tags that mean something to the kit. */
@API(status = INTERNAL)
public final class Tags {
  /** The scenario is tried on every holder that is not an operation. */
  public static final String EACH_HOLDER = "@each-holder";

  /** The scenario is tried on every operation. */
  public static final String EACH_OPERATION = "@each-operation";

  /** The scenario is tried on every line of the bundled calls. */
  public static final String EACH_CALL = "@each-call";

  /** The scenario is tried on every one of the user's tests. */
  public static final String EACH_TEST = "@each-test";

  /** Given by the kit to a trial on a user's test. */
  public static final String OWN_TEST = "@own-test";

  /** Given by the kit to a trial on a bundled holder. */
  public static final String CATALOGUE = "@catalogue";

  /** Given by the kit to a trial on a user's holder. */
  public static final String OWN_HOLDER = "@own-holder";

  /** The scenario is slow, and runs only when asked for. */
  public static final String THOROUGH = "@thorough";

  /** The scenario runs Python source. */
  public static final String PYTHON = "@python";

  static final List<String> EACH_SUBJECT =
      List.of(EACH_HOLDER, EACH_OPERATION, EACH_CALL, EACH_TEST);
  static final String EDITION = "@edition-";
  static final String LANGUAGE = "@language";
  static final String ID = "@id:";

  private Tags() {}

  /** A tag as the kit keeps it, with a rule's id in capitals. */
  public static String normal(String tag) {
    return namesRule(tag) ? tag.toUpperCase(Locale.ROOT) : tag;
  }

  /** The later edition that a tag names, or 1 for any other tag. */
  static int editionOf(String tag) {
    boolean oneDigit = tag.length() == EDITION.length() + 1 && tag.startsWith(EDITION);
    int edition = oneDigit ? Character.digit(tag.charAt(EDITION.length()), 10) : 1;
    return edition > 1 && edition <= Specification.EDITION ? edition : 1;
  }

  /** The tag of an edition has the shape of a rule's id too. */
  static boolean namesRule(String tag) {
    return Ids.isRule(tag.substring(1)) && editionOf(tag) == 1;
  }
}
