package org.pymemtck.kit.text;

/** What the user gave cannot be used. The message names the cause, and is all that is shown. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }
}
