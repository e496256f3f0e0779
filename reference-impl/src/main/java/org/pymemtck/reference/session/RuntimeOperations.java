package org.pymemtck.reference.session;

import org.pymemtck.reference.memory.Type;
import org.pymemtck.reference.objects.StringType;
import org.pymemtck.reference.runtime.InterpreterList;
import org.pymemtck.reference.runtime.Machine;
import org.pymemtck.reference.runtime.Startup;
import org.pymemtck.spi.Interpreters;
import org.pymemtck.spi.Lifecycle;
import org.pymemtck.spi.Threads;

/** Starting and stopping threads, interpreters and the runtime. */
final class RuntimeOperations extends Operations implements Interpreters, Lifecycle, Threads {
  private final InterpreterList interpreters;
  private final Startup startup;
  private final StringType strings;

  RuntimeOperations(Machine vm) {
    super(vm);
    interpreters = vm.interpreters();
    startup = vm.startup();
    strings = vm.objects().strings();
  }

  @Override
  public int newInterpreter() {
    return startup.newInterpreter();
  }

  @Override
  public void switchInterpreter(int interpreter) {
    interpreters.switchTo(interpreter);
  }

  @Override
  public void intern(int slot, int source) {
    store(slot, strings.intern(at(source, Type.STRING)));
  }

  @Override
  public void finaliseRuntime() {
    startup.finalise();
  }

  @Override
  public void initialiseRuntime() {
    startup.initialise();
  }

  @Override
  public void switchThread(int thread) {
    interpreter().threads().switchTo(thread);
  }

  @Override
  public void endThread(int thread) {
    interpreter().threads().end(thread);
  }
}
