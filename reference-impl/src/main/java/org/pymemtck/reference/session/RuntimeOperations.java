package org.pymemtck.reference.session;

import org.pymemtck.reference.Machine;
import org.pymemtck.reference.memory.Type;
import org.pymemtck.spi.Interpreters;
import org.pymemtck.spi.Lifecycle;

/** Starting and stopping interpreters and the runtime. */
final class RuntimeOperations extends Operations implements Interpreters, Lifecycle {
  RuntimeOperations(Machine vm) {
    super(vm);
  }

  @Override
  public int newInterpreter() {
    return vm.startup.newInterpreter();
  }

  @Override
  public void switchInterpreter(int interpreter) {
    vm.switchTo(interpreter);
  }

  @Override
  public void intern(int slot, int source) {
    store(slot, vm.strings.intern(at(source, Type.STRING)));
  }

  @Override
  public void finaliseRuntime() {
    vm.startup.finalise();
  }

  @Override
  public void initialiseRuntime() {
    vm.startup.initialise();
  }
}
