package org.pymemtck.adapter.doctor;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The parts of the contract that an adapter is checked on. */
@API(status = INTERNAL)
public enum Topic {
  STARTING("starting and exiting"),
  REPLIES("the shape of replies"),
  UNKNOWN("unknown operations and words"),
  SENT_AHEAD("requests that are sent ahead"),
  SLOTS("slots"),
  OBSERVING("observing without disturbing"),
  SESSIONS("fresh sessions"),
  ERRORS("errors and crashes");

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
