package org.pymemtck.kit.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * Makes a scenario's instance of each step class when it is first needed, with what its one
 * constructor asks for. A step that runs other steps asks for this factory itself.
 */
@API(status = INTERNAL)
public final class StepObjects implements ObjectFactory {
  private final Map<Class<?>, Object> instances = new HashMap<>();
  private final Set<Class<?>> stepClasses = new HashSet<>();

  @Override
  public void start() {
    instances.put(StepObjects.class, this);
  }

  @Override
  public void stop() {
    instances.clear();
  }

  @Override
  public boolean addClass(Class<?> steps) {
    stepClasses.add(steps);
    return true;
  }

  /** The classes in which Cucumber found this run's steps. */
  public Set<Class<?>> stepClasses() {
    return Set.copyOf(stepClasses);
  }

  @Override
  public <T> T getInstance(Class<T> type) {
    Object instance = instances.get(type);
    if (instance == null) {
      instance = make(type.getConstructors()[0]);
      instances.put(type, instance);
    }
    return type.cast(instance);
  }

  private Object make(Constructor<?> constructor) {
    try {
      return constructor.newInstance(
          Arrays.stream(constructor.getParameterTypes()).map(this::getInstance).toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make " + constructor.getName(), e);
    }
  }
}
