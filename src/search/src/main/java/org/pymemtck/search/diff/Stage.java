package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;
import org.pymemtck.spi.Session;

/** The state of one playing of a program on the reference. */
final class Stage {
  final Script script;
  final Map<Name, Integer> watches = new LinkedHashMap<>();
  final Map<Name, Integer> finalisers = new LinkedHashMap<>();

  /** The objects whose finalisers will store them, until the program takes them back. */
  final Map<Name, Thing> dueBack = new HashMap<>();

  final Map<Name, StackMoves.Ref> refs = new LinkedHashMap<>();

  /** By the reference's address: who last lay there, and the call that read the address. */
  final Map<Long, Map.Entry<Name, Integer>> addresses = new HashMap<>();

  private final Set<Facet> facets;
  private final List<Name> names = new ArrayList<>();
  private final Map<Name, Thing> things = new HashMap<>();

  Stage(Session reference, Set<Facet> facets) {
    this.script = new Script(reference);
    this.facets = facets;
    script
        .act(
            Facet.OBJECTS,
            Scalars.class,
            scalars -> scalars.singleton(Name.NONE.slot(), Singleton.NONE, SingletonWay.NAMED))
        .say("%s is None", Name.NONE);
    things.put(Name.NONE, new Thing(Thing.Sort.GLOBAL).held());
  }

  /** Plays a move if it can be played. */
  void tryToPlay(Move move) {
    try {
      move.play(this);
    } catch (Move.Unplayable e) {
      // The program goes on without it.
    }
  }

  boolean has(Facet facet) {
    return facets.contains(facet);
  }

  /** The script, for a move that needs this facet. */
  Script with(Facet facet) {
    Move.Unplayable.unless(has(facet));
    return script;
  }

  Thing thing(Name name) {
    Move.Unplayable.unless(things.containsKey(name));
    return requireNonNull(things.get(name));
  }

  Name orNone(Name name) {
    return things.containsKey(name) ? name : Name.NONE;
  }

  /** The names that are held, oldest first, None apart. */
  List<Name> names() {
    return names;
  }

  Thing bind(Name name, Thing thing) {
    names.add(name);
    things.put(name, thing.held());
    return thing;
  }

  void unbind(Name name) {
    thing(name).letGo();
    things.remove(name);
    names.remove(name);
  }

  /** A name under which the object is held. */
  Name nameOf(Thing thing) {
    Optional<Name> name =
        Stream.concat(Stream.of(Name.NONE), names.stream())
            .filter(each -> thing.equals(things.get(each)))
            .findFirst();
    Move.Unplayable.unless(name.isPresent());
    return name.orElseThrow();
  }
}
