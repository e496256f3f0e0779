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

  /** A record, or only word that the work goes on. */
  interface Answer {
    boolean working();
  }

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
    return ask(PythonPackage.TRIAL, request, Observation.class);
  }

  TestRecord askOfTests(Map<String, Object> request) {
    return ask(PythonPackage.SUITE, request, TestRecord.class);
  }

  private <T extends Answer> T ask(PythonPackage half, Map<String, Object> request, Class<T> type) {
    try {
      String call = "ask(" + Python.literal(JSON.writeValueAsString(request)) + ")";
      T seen = JSON.readValue(answerTo(half, call), type);
      while (seen.working()) {
        seen = JSON.readValue(answerTo(half, "resume()"), type);
      }
      return seen;
    } catch (JsonProcessingException e) {
      throw new Python.PythonError("the trial's record cannot be read: " + e.getOriginalMessage());
    }
  }

  private String answerTo(PythonPackage half, String call) {
    String module = half.name() + ".dispatch";
    String modules = "__import__('sys').modules";
    String guarded =
        modules + "['" + module + "']." + call + " if '" + module + "' in " + modules + " else ''";
    String answer = Python.checked(source.evaluate(guarded, "<trial>"), "");
    if (!answer.isEmpty()) {
      return answer;
    }
    Python python = new Python(source);
    PythonPackage.TRIAL.install(python);
    half.install(python);
    python.run("import " + module);
    return Python.checked(source.evaluate(guarded, "<trial>"), "");
  }
}
