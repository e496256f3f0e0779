package org.example.jython;

import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.python.core.Py;
import org.python.core.PyObject;
import org.python.util.PythonInterpreter;

/** Runs Python, so that objects are made as a program makes them and not by Java's shortcuts. */
final class Interpreter {
  private static final String PRELUDE =
      """
      import gc, itertools, operator, weakref
      H = 2 ** 100

      class Instance(object):
          __slots__ = ('a', 'b', 'c', 'd', '__weakref__')

      class Finalisable(Instance):
          __slots__ = ('finaliser',)
          def __del__(self):
              self.finaliser.accept(self)

      class Reference(weakref.ref):
          "Unlike a plain one, it is never shared with another weak reference to its object."

      class Plain(object): pass
      class Text(unicode): pass
      class Tuple(tuple): pass
      class Dict(dict): pass

      def filled(instance, items):
          for field, item in itertools.izip_longest('abcd', items):
              setattr(instance, field, item)
          return instance

      def stored(target, pairs):
          for key, value in pairs:
              target[key] = value
          return target

      def appended(items):
          made = []
          for item in items:
              made.append(item)
          return made

      def named(items):
          return [('key_%d' % index, item) for index, item in enumerate(items)]

      def given(instance, pairs):
          for name, value in pairs:
              setattr(instance, name, value)
          return instance

      def neighbours(holder):
          if isinstance(holder, Instance):
              return [getattr(holder, field, None) for field in 'abcd']
          if isinstance(holder, weakref.ref):
              return [holder()]
          if isinstance(holder, dict):
              return holder.values()
          return holder if isinstance(holder, (tuple, list)) else []

      def other_instances(start):
          met = [start]
          for holder in met:
              met.extend(new for new in neighbours(holder) if all(new is not old for old in met))
          return sum(isinstance(each, Instance) for each in met) - 1

      def fail():
          raise RuntimeError('the kit asked for this')
      """;

  private final PythonInterpreter interpreter;
  private final Map<String, PyObject> functions = new ConcurrentHashMap<>();

  Interpreter() {
    Properties options = new Properties();
    options.setProperty("python.import.site", "false");
    options.setProperty("python.cachedir.skip", "true");
    PythonInterpreter.initialize(System.getProperties(), options, new String[0]);
    interpreter = new PythonInterpreter();
    interpreter.exec(PRELUDE);
  }

  /** Calls {@code lambda FUNCTION}. A global variable would keep the arguments alive. */
  PyObject call(String function, Object... arguments) {
    return functions
        .computeIfAbsent(function, source -> interpreter.eval("lambda " + source))
        .__call__(Py.javas2pys(arguments));
  }

  /**
   * Finalisers and callbacks run on threads of their own, after the collection. So this waits for
   * the finalisers, and for the callback of an object that it has just let go of.
   */
  @SuppressWarnings("removal") // Jython's finalisers are Java's.
  void collect() {
    Semaphore heard = new Semaphore(0);
    PyObject marker = call("heard: Reference(Plain(), lambda _: heard.release())", heard);
    call(": gc.collect()");
    heard.acquireUninterruptibly();
    System.runFinalization();
    java.lang.ref.Reference.reachabilityFence(marker);
  }
}
