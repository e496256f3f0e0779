package org.pymemtck.kit;

import org.pymemtck.kit.text.InputException;
/** What {@link Tck} throws when what it was given cannot be used. The message names the cause. */
public class BadInputException extends InputException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }
}
