package org.pymemtck.kit.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What the user gave cannot be used. The message names the cause, and is all that is shown. */
@API(status = INTERNAL)
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }
}
