package org.pymemtck.kit.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.After;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pymemtck.kit.spec.SettingSpec;
import org.pymemtck.spi.Mode;

/** Settings and kinds of runtime. */
@API(status = INTERNAL)
public final class ScenarioSteps {
  /** The pattern of a name. */
  public static final String NAME = "\"[^\"]+\"";

  /** The pattern of one or more names. */
  public static final String NAMES = NAME + "(?:(?:, | and )" + NAME + ")*";

  /** The pattern of an amount. */
  public static final String AMOUNT =
      "(?:-?\\d{1,18}|\\d{1,3}(?:,\\d{3}){1,4}|(?:\\d{1,9} (?:more|fewer) than )?the [a-z][a-z0-9"
          + " -]*?)";

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");
  private static final Pattern FROM_LIMIT =
      Pattern.compile("(?:(\\d+) (more|fewer) than )?the (.+)");

  private final World world;

  public ScenarioSteps(World world) {
    this.world = world;
  }

  /** A name in double quotes: {@code "a"}. */
  @ParameterType(NAME)
  public String name(String quoted) {
    return quoted.substring(1, quoted.length() - 1);
  }

  /** One name or several: {@code "a", "b" and "c"}. */
  @ParameterType(NAMES)
  public List<String> names(String list) {
    return namesIn(list);
  }

  /**
   * A number or a limit: {@code 8}, {@code the tuple list depth}, or {@code 1 more than} or {@code
   * 1 fewer than} a limit.
   */
  @ParameterType(AMOUNT)
  public Amount amount(String text) {
    return amountIn(text, world);
  }

  /**
   * {@code free-threaded} (it has no global lock), {@code debug} (it keeps a table of stack
   * references) or {@code close-debugging} (its table also remembers closes).
   */
  @ParameterType("free-threaded|debug|close-debugging")
  public Mode build(String word) {
    return word.equals("close-debugging")
        ? Mode.CLOSE_DEBUG
        : EnumWords.parse(Mode.class, word.replace('-', ' '));
  }

  /** The names in a text that matches {@link #NAMES}. */
  public static List<String> namesIn(String list) {
    return QUOTED.matcher(list).results().map(name -> name.group(1)).toList();
  }

  /** The amount of a text that matches {@link #AMOUNT}. */
  public static Amount amountIn(String text, World world) {
    Matcher phrase = FROM_LIMIT.matcher(text);
    if (!phrase.matches()) {
      return Amount.of(Long.parseLong(text.replace(",", "")));
    }
    long offset = phrase.group(1) == null ? 0 : Long.parseLong(phrase.group(1));
    return world.limit(phrase.group(3)).plus("fewer".equals(phrase.group(2)) ? -offset : offset);
  }

  /** Takes rows of name and documented value. */
  @Given(SettingSpec.LIMITS_STEP)
  public void limits(DataTable table) {
    // The specification has read the table, before any profile was loaded.
  }

  /** Takes rows of name, documented choice and other choices. */
  @Given(SettingSpec.BEHAVIOURS_STEP)
  public void behaviours(DataTable table) {
    // As for limits.
  }

  /** Chooses a build, before any other step. */
  @Given("a {build} runtime")
  public void open(Mode mode) {
    world.open(mode);
  }

  @After
  public void closeSession() {
    world.close();
  }
}
