package org.pymemtck.search.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pymemtck.search.explore.Crew.Job;

/** The order of work: reach each callable, vary its call, use its result, and treat it roughly. */
final class Pass {
  /** In each round, calls may take what the calls of the rounds before have given. */
  private static final int ROUNDS_OF_REACHING = 4;

  private static final int MOST_TRIALS_OF_A_SUSPICION = 3;
  private static final List<String> PLAIN_CLASSES =
      List.of("_Plain()", "_Slotted()", "type('Made', (), {})()");
  private static final Comparator<Note> SHORTEST =
      Comparator.comparingInt((Note each) -> each.text().length()).thenComparing(Note::text);

  private final Crew crew;
  private final Clock clock;
  private final Reach reach;
  private final Causes causes;
  private final Set<String> callees = new LinkedHashSet<>();
  private final Queue<Note> gathered = new ConcurrentLinkedQueue<>();
  private final Queue<Note> suspects = new ConcurrentLinkedQueue<>();
  private final Map<String, Integer> trials = new ConcurrentHashMap<>();
  private List<Note> survey = List.of();

  Pass(Crew crew, Clock clock, Reach reach, Causes causes) {
    this.crew = crew;
    this.clock = clock;
    this.reach = reach;
    this.causes = causes;
  }

  /** Lists the callables, as far as they are known. */
  void survey() {
    survey = crew.job(0).searcher().search("survey", "");
    survey.forEach(reach::take);
    notes(survey.stream(), "callable", "special").forEach(each -> callees.add(each.name()));
  }

  /** One job does this, since each call builds on the ones before. */
  void reachAll() {
    Job job = crew.job(0);
    Set<String> filled = new HashSet<>();
    Set<String> givenUp = new HashSet<>();
    search(job, "constants", "", 0);
    boolean learns = true;
    for (int round = 0; round < ROUNDS_OF_REACHING && learns; round++) {
      int known = survey.size();
      for (String callee : List.copyOf(callees)) {
        if (!reach.has(callee) && !givenUp.contains(callee) && clock.hasTimeToReach()) {
          Optional<String> trouble = search(job, "reach", callee, 0);
          trouble.ifPresent(why -> reach.leaveUnreached(callee, why));
          trouble.ifPresent(why -> givenUp.add(callee));
        }
      }
      survey();
      for (Note start : notes(survey.stream(), "start")) {
        if (filled.add(start.name()) && clock.hasTimeToReach()) {
          search(job, "fill", start.name(), 0);
        }
      }
      survey();
      learns = round == 0 || survey.size() > known;
    }
    judgeSuspects();
  }

  void sweepAll() {
    crew.share(callees, (job, callee) -> check(job, "sweep", callee, callee));
    judgeSuspects();
  }

  /** A few objects of each class, and among them those that hold the marked object. */
  List<Note> starts(boolean withPlainClasses) {
    List<Note> holders = new ArrayList<>(notes(gathered.stream(), "start"));
    holders.sort(SHORTEST);
    List<Note> starts = new ArrayList<>();
    for (List<Note> source : List.of(notes(survey.stream(), "start"), holders)) {
      source.stream()
          .distinct()
          .collect(Collectors.groupingBy(Note::name))
          .values()
          .forEach(all -> starts.addAll(someOf(all)));
    }
    if (withPlainClasses) {
      PLAIN_CLASSES.forEach(
          each -> starts.add(Note.of("start", each, "\theld\t" + each + "\theld = " + each)));
    }
    starts.sort(Comparator.comparing(Note::name));
    return starts;
  }

  /** The first is the plainest, and the last the fullest. */
  private static List<Note> someOf(List<Note> all) {
    return Stream.of(all.get(0), all.get(all.size() - 1)).distinct().toList();
  }

  void useAll(List<Note> starts) {
    crew.share(starts, (job, start) -> check(job, "uses", start.text(), start.name()));
    judgeSuspects();
  }

  /** Each callable's plainest call comes before any callable's second. */
  void treatAllRoughly() {
    List<Note> calls = new ArrayList<>(notes(gathered.stream(), "call", "leaky call"));
    calls.sort(Comparator.comparing(Note::name));
    while (!calls.isEmpty()) {
      Set<String> seen = new HashSet<>();
      List<Note> turn = calls.stream().filter(each -> seen.add(each.name())).toList();
      calls.removeAll(turn);
      crew.share(turn, this::treatRoughly);
    }
  }

  private void treatRoughly(Job job, Note call) {
    Program program = Program.read(call.text());
    for (Check check : Check.values()) {
      boolean applies = check.isRough() && !(check.isLeak() && call.is("leaky call"));
      boolean isPointless =
          check.needsArguments() && program.last().statement().matches("[^(]*\\(\\)");
      if (!applies || isPointless || causes.explains(check, call.name(), "")) {
        continue;
      }
      if (!clock.hasTime()) {
        reach.leaveUnfinished(call.name(), Reach.NO_TIME);
        return;
      }
      job.judge()
          .attempt(check, call.name(), "", program)
          .ifPresent(verdict -> causes.add(verdict, ""));
    }
  }

  /** One round from each start, and more while there is time to spare if that is wanted. */
  void chance(List<Note> starts, long seed, boolean fillsTheTime) {
    Random dice = new Random(seed);
    boolean isFirst = true;
    while (!starts.isEmpty() && (isFirst || (fillsTheTime && clock.hasTimeToSpare()))) {
      int roundSeed = dice.nextInt();
      boolean isDue = isFirst;
      crew.share(
          starts,
          (job, start) -> {
            if (isDue ? clock.hasTime() : clock.hasTimeToSpare()) {
              long own = (long) roundSeed + start.text().hashCode();
              search(job, "sequences", start.text(), own);
            }
          });
      judgeSuspects();
      isFirst = false;
    }
  }

  private void check(Job job, String search, String subject, String name) {
    Optional<String> trouble =
        clock.hasTime() ? search(job, search, subject, 0) : Optional.of(Reach.NO_TIME);
    if (reach.has(name) || !callees.contains(name)) {
      trouble.ifPresent(why -> reach.leaveUnfinished(name, why));
    }
  }

  /** Gives the reason if it was cut short. */
  private Optional<String> search(Job job, String search, String subject, long seed) {
    Optional<String> trouble = Optional.empty();
    for (Note note : job.searcher().search(search, subject, seed, avoidedFrom(subject))) {
      switch (note.word()) {
        case Note.SUSPECT -> {
          suspects.add(note);
          // Its program may have spoilt the heap.
          if (checkOf(note).rank == Discovery.Rank.CRASH) {
            job.searcher().close();
          }
        }
        case Note.CUT_SHORT -> trouble = Optional.of(note.text());
        case "start", "call", "leaky call", "hang" -> gathered.add(note);
        default -> reach.take(note);
      }
    }
    return trouble;
  }

  /**
   * What is known to corrupt would get other calls blamed, unless the subject cannot do without.
   */
  private Set<String> avoidedFrom(String subject) {
    Set<String> avoided = new HashSet<>();
    if (!callees.contains(subject)) {
      avoided.addAll(causes.corrupting());
      avoided.removeAll(List.of(subject.split("\t", -1)));
    }
    return avoided;
  }

  private static Check checkOf(Note suspect) {
    return Check.valueOf(suspect.symptom().toUpperCase(Locale.ROOT).replace(' ', '_'));
  }

  /** Those of one name go to one job, in a fixed order, so that jobs do not change any id. */
  private void judgeSuspects() {
    Map<String, List<Note>> byName =
        suspects.stream()
            .distinct()
            .sorted(
                Comparator.comparing(Pass::checkOf)
                    .thenComparing(Note::field, Comparator.reverseOrder())
                    .thenComparing(SHORTEST))
            .collect(Collectors.groupingBy(Note::name, TreeMap::new, Collectors.toList()));
    suspects.clear();
    double began = clock.seconds();
    crew.share(byName.values(), (job, ofOneName) -> ofOneName.forEach(each -> examine(job, each)));
    clock.excuse(clock.seconds() - began);
  }

  private void examine(Job job, Note suspect) {
    Check check = checkOf(suspect);
    String suspicion = check + suspect.name() + suspect.field();
    if (causes.explains(check, suspect.name(), suspect.field())
        || trials.merge(suspicion, 1, Integer::sum) > MOST_TRIALS_OF_A_SUSPICION) {
      return;
    }
    Program program = Program.read(suspect.text());
    Optional<Verdict> verdict =
        check == Check.CRASH
            ? job.judge().ofCrash(program)
            : job.judge().attempt(check, suspect.name(), suspect.field(), program);
    verdict.ifPresent(each -> causes.add(each, check.isLeak() ? keeperOf(job, suspect) : ""));
    if (verdict.isEmpty() && check == Check.CRASH) {
      gathered.add(Note.of("lone crash", suspect.name(), ""));
    }
  }

  /** Why what the suspect leaves behind looks meant, or nothing. */
  private static String keeperOf(Job job, Note suspect) {
    List<Note> notes = job.searcher().search("keeper", suspect.text());
    return notes(notes.stream(), "keeper").stream().map(Note::text).findFirst().orElse("");
  }

  /** The names that the notes with this word are about. */
  Set<String> named(String word) {
    return notes(Stream.concat(survey.stream(), gathered.stream()), word).stream()
        .map(Note::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<Note> notes(Stream<Note> notes, String... words) {
    return notes.filter(each -> List.of(words).contains(each.word())).toList();
  }
}
