package org.pymemtck.kit.trial;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import org.pymemtck.kit.holders.Library;
import org.pymemtck.spi.PythonSource;

/** Sends one request to Python's half of the trial, and reads its record. */
final class Dispatcher {
  private static final ObjectMapper JSON =
      new ObjectMapper().setDefaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
  private static final String MODULE = "pymem_trial.dispatch";

  private final PythonSource source;

  Dispatcher(PythonSource source) {
    this.source = source;
  }

  /** Asks about a library, whose files are sent only if the interpreter has not had them. */
  Observation ask(Library library, Map<String, Object> request) {
    Map<String, Object> whole = new HashMap<>(request);
    whole.put("group", library.key());
    Observation seen = ask(whole);
    if (seen.lacksFiles()) {
      whole.put("files", library.files());
      return ask(whole);
    }
    return seen;
  }

  Observation ask(Map<String, Object> request) {
    try {
      String call = "ask(" + Python.literal(JSON.writeValueAsString(request)) + ")";
      Observation seen = JSON.readValue(answerTo(call), Observation.class);
      while (seen.working()) {
        seen = JSON.readValue(answerTo("resume()"), Observation.class);
      }
      return seen;
    } catch (JsonProcessingException e) {
      throw new Python.PythonError("the trial's record cannot be read: " + e.getOriginalMessage());
    }
  }

  private String answerTo(String call) {
    String modules = "__import__('sys').modules";
    String guarded =
        modules + "['" + MODULE + "']." + call + " if '" + MODULE + "' in " + modules + " else ''";
    String answer = Python.checked(source.evaluate(guarded, "<trial>"), "");
    if (!answer.isEmpty()) {
      return answer;
    }
    Python python = new Python(source);
    PythonPackage.TRIAL.install(python);
    python.run("import " + MODULE);
    return Python.checked(source.evaluate(guarded, "<trial>"), "");
  }
}
