package org.pymemtck.report.site;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pymemtck.kit.profile.Profile;
import org.pymemtck.kit.spec.ScenarioSpec;
import org.pymemtck.report.site.film.Film;
import org.pymemtck.report.site.film.Films;
import org.pymemtck.report.site.film.Shape;

/** The films of a site, which its pages load as scripts since a page on disk can fetch nothing. */
final class FilmLibrary {
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
  private interface SaysItsKind {}

  private final JsonMapper json =
      JsonMapper.builder()
          .addMixIn(Shape.class, SaysItsKind.class)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  /**
   * By profile, and then by scenario id. They depend on the kit alone, and take seconds to make.
   */
  private static final Map<String, Map<String, Film>> MADE = new ConcurrentHashMap<>();

  /** By scenario id, and then by profile. */
  private final Map<String, Map<String, Film>> films = new LinkedHashMap<>();

  /** The films of the kit's own scenarios, under these bundled profiles. */
  FilmLibrary(List<Profile> profiles) {
    List<ScenarioSpec> showable = BundledValues.written().stream().filter(Films::canShow).toList();
    profiles.parallelStream()
        .filter(profile -> !MADE.containsKey(profile.name()))
        .forEach(profile -> MADE.put(profile.name(), Films.of(showable, profile)));
    for (Profile profile : profiles) {
      requireNonNull(MADE.get(profile.name()))
          .forEach(
              (id, film) ->
                  films
                      .computeIfAbsent(id, unused -> new LinkedHashMap<>())
                      .put(profile.name(), film));
    }
  }

  /** A script that defines {@code films} for those of these scenarios that have any. */
  String script(Collection<String> ids) {
    Map<String, Object> wanted = new LinkedHashMap<>();
    ids.stream().filter(films::containsKey).forEach(id -> wanted.put(id, films.get(id)));
    return scriptOf(wanted);
  }

  /** The same for these films, by id and then by profile. */
  String scriptOf(Map<String, ?> wanted) {
    try {
      return Templates.stamped("const films = " + json.writeValueAsString(wanted) + ";\n");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
