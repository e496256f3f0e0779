package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The implementation broke, as opposed to giving a wrong answer. */
@API(status = INTERNAL)
public class ImplementationError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ImplementationError(String operation, Throwable cause) {
    super(describe(operation, cause), cause);
  }

  public ImplementationError(String message) {
    super(message);
  }

  private static String describe(String operation, Throwable cause) {
    String message = cause.getMessage();
    boolean speaksForItself = message != null && !cause.getClass().getName().startsWith("java.");
    if (speaksForItself) {
      return String.valueOf(message).contains(operation)
          ? String.valueOf(message)
          : operation + ": " + message;
    }
    return operation + " threw " + cause;
  }
}
