package org.pymemtck.search.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pymemtck.kit.steps.ObjectSteps;
import org.pymemtck.spi.Scalars;
import org.pymemtck.spi.Scalars.Singleton;
import org.pymemtck.spi.Scalars.SingletonWay;
import org.pymemtck.spi.Session;

/** The state of one playing of a program on the reference. */
final class ProgramState {
  final Script script;
  final Map<Name, Integer> watches = new LinkedHashMap<>();
  final Map<Name, Integer> finalisers = new LinkedHashMap<>();

  /** The objects whose finalisers will store them, until the program takes them back. */
  final Map<Name, KnownObject> dueBack = new HashMap<>();

  /** The finalisers that explore. */
  final Set<Name> explorers = new HashSet<>();

  /** What each weak reference was made to. */
  final Map<KnownObject, KnownObject> referents = new HashMap<>();

  /** The weak references, by the tag that their callbacks log. */
  final Map<Integer, Name> callbacks = new HashMap<>();

  final Map<Name, StackMoves.Ref> refs = new LinkedHashMap<>();

  /** By the reference's address: who last lay there, and the call that read the address. */
  final Map<Long, Map.Entry<Name, Integer>> addresses = new HashMap<>();

  private final Set<RuleGroup> groups;
  private final List<Name> names = new ArrayList<>();
  private final Map<Name, KnownObject> objects = new HashMap<>();

  ProgramState(Session reference, Set<RuleGroup> groups) {
    this.script = new Script(reference);
    this.groups = groups;
    script
        .act(
            RuleGroup.OBJECTS,
            Scalars.class,
            scalars -> scalars.singleton(Name.NONE.slot(), Singleton.NONE, SingletonWay.NAMED))
        .say(ObjectSteps.ONE, Name.NONE, "None");
    objects.put(Name.NONE, new KnownObject(KnownObject.Sort.GLOBAL).held());
  }

  /** Plays a move if it can be played. */
  void tryToPlay(Move move) {
    try {
      move.play(this);
    } catch (Move.Unplayable e) {
      // The program goes on without it.
    }
  }

  boolean has(RuleGroup group) {
    return groups.contains(group);
  }

  /** The script, for a move that needs this group. */
  Script with(RuleGroup group) {
    Move.Unplayable.unless(has(group));
    return script;
  }

  KnownObject object(Name name) {
    Move.Unplayable.unless(objects.containsKey(name));
    return requireNonNull(objects.get(name));
  }

  Name orNone(Name name) {
    return objects.containsKey(name) ? name : Name.NONE;
  }

  /** The names that are held, oldest first, None apart. */
  List<Name> names() {
    return names;
  }

  KnownObject bind(Name name, KnownObject object) {
    names.add(name);
    objects.put(name, object.held());
    return object;
  }

  void unbind(Name name) {
    object(name).letGo();
    objects.remove(name);
    names.remove(name);
  }

  /** A name under which the object is held. */
  Name nameOf(KnownObject object) {
    Optional<Name> name =
        Stream.concat(Stream.of(Name.NONE), names.stream())
            .filter(each -> object.equals(objects.get(each)))
            .findFirst();
    Move.Unplayable.unless(name.isPresent());
    return name.orElseThrow();
  }
}
