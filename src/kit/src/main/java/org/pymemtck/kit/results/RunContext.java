package org.pymemtck.kit.results;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The circumstances of a run. Each text may be empty.
 *
 * @param label the name that the user gave the run
 * @param platform what the implementation was built for, such as {@code linux x86_64, 64-bit}
 * @param adapterEdition the edition that the implementation's adapter was written for
 * @param shard which part of a split run this is, such as {@code 2/3}
 * @param shutdownError how the implementation broke as it shut down
 * @param extended under a user's profile, the bundled one that it builds on
 * @param leftOut how many scenarios a user's profile leaves out that the bundled one does not
 */
@API(status = STABLE)
public record RunContext(
    String label,
    String platform,
    int adapterEdition,
    String shard,
    String shutdownError,
    String extended,
    int leftOut,
    Request request) {

  /**
   * What the run was asked for.
   *
   * @param rules the ids of {@code --rule}
   * @param tags the expression of {@code --tags}, or empty
   * @param fingerprint the same in all shards that had the same options and files, or empty
   */
  public record Request(List<String> rules, String tags, String fingerprint) {
    /** That of a whole run, and of results that do not say. */
    public static final Request NONE = new Request(List.of(), "", "");
  }

  /** A context that does not say what was asked for. */
  public RunContext(
      String label,
      String platform,
      int adapterEdition,
      String shard,
      String shutdownError,
      String extended,
      int leftOut) {
    this(label, platform, adapterEdition, shard, shutdownError, extended, leftOut, Request.NONE);
  }

  /** That of a run that says nothing of itself. */
  public static final RunContext NONE = new RunContext("", "", 1, "", "", "", 0);

  /** The same, with what only the command knows. */
  public RunContext ended(String givenLabel, String error) {
    return new RunContext(
        givenLabel, platform, adapterEdition, shard, error, extended, leftOut, request);
  }

  /** The same, under a user's profile. */
  public RunContext extending(String bundled, int count) {
    return new RunContext(
        label, platform, adapterEdition, shard, shutdownError, bundled, count, request);
  }

  /** The same, with what was asked for. */
  public RunContext asked(Request made) {
    return new RunContext(
        label, platform, adapterEdition, shard, shutdownError, extended, leftOut, made);
  }
}
