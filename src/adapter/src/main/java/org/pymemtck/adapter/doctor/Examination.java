package org.pymemtck.adapter.doctor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.pymemtck.adapter.contract.Needs;
import org.pymemtck.kit.run.Need;
import org.pymemtck.remote.Dialogue;
import org.pymemtck.remote.Relay;
import org.pymemtck.remote.RemoteImplementation;
import org.pymemtck.remote.wire.Reply;
import org.pymemtck.remote.wire.Request;
import org.pymemtck.spi.Implementation;
import org.pymemtck.spi.Mode;
import org.pymemtck.spi.Session;

/** The conversation with an adapter, which notes what it performs, what it declines and why. */
final class Examination {
  private static final int EXCHANGES_KEPT = 6;
  private static final int WIDEST_LINE = 120;

  private record Exchange(Request request, Reply reply) {}

  private final Dialogue dialogue;
  private final Implementation implementation;
  private final Set<Need> performed = new HashSet<>();
  private final Map<Need, String> declined = new HashMap<>();
  private final Deque<Exchange> latest = new ArrayDeque<>();
  private boolean spoilt;

  Examination(RemoteImplementation child) {
    this.dialogue = new Dialogue(child);
    this.implementation = new Relay(child, this::note);
  }

  /** The adapter, to run scenarios on. */
  Implementation implementation() {
    return implementation;
  }

  /** The adapter, for what no call of the SPI can ask. Nothing of this is noted. */
  Dialogue dialogue() {
    return dialogue;
  }

  /** One round trip, which may stand outside any session. */
  Reply call(Request request) {
    return note(request, () -> dialogue.call(request));
  }

  /** Does something in a session of its own. */
  void inSession(Consumer<Visit> calls) {
    Object unused =
        askSession(
            visit -> {
              calls.accept(visit);
              return visit;
            });
  }

  /** The same for what has an answer. */
  <T> T askSession(Function<Visit, T> calls) {
    try (Session session = implementation.open(Mode.DEFAULT)) {
      return calls.apply(new Visit(session));
    }
  }

  private Reply note(Request request, Supplier<Reply> send) {
    Reply reply = send.get();
    if (latest.size() == EXCHANGES_KEPT) {
      latest.removeFirst();
    }
    latest.addLast(new Exchange(request, reply));
    if (reply.kind() == Reply.Kind.UNSUPPORTED) {
      declined.putIfAbsent(Needs.needOf(request), String.valueOf(reply.content()));
    } else {
      performed.add(Needs.needOf(request));
    }
    return reply;
  }

  boolean hasAsked(Need need) {
    return performed.contains(need) || declined.containsKey(need);
  }

  /** Whether the adapter has answered anything but "unsupported" to this. */
  boolean performs(Need need) {
    return performed.contains(need);
  }

  /** The reason that the adapter first gave for declining this, or empty. */
  String reasonFor(Need need) {
    return declined.getOrDefault(need, "");
  }

  /** Says that the adapter was asked what the contract rules out, and is not to be trusted now. */
  void spoil() {
    spoilt = true;
  }

  /** Forgets the last requests, and replaces a process that was spoilt. */
  void turnPage() {
    latest.clear();
    if (spoilt) {
      spoilt = false;
      dialogue.restart();
    }
  }

  /** The last requests and replies, as a trace shows them. */
  List<String> lastExchanges() {
    return latest.stream()
        .flatMap(each -> Stream.of("> " + each.request().json(), "< " + each.reply().json()))
        .map(line -> StringUtils.abbreviate(line, WIDEST_LINE))
        .toList();
  }
}
