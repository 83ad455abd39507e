package org.jetbrains.jps.javac;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Stands in for the class with which IntelliJ's builder wraps a processor's environment. */
public final class APIWrappers {
  private record Wrapper(Object real) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments)
        throws ReflectiveOperationException {
      return method.invoke(real, arguments);
    }
  }

  private APIWrappers() {}

  public static <T> T wrap(Class<T> type, Object real) {
    return type.cast(
        Proxy.newProxyInstance(
            APIWrappers.class.getClassLoader(), new Class<?>[] {type}, new Wrapper(real)));
  }

  public static <T> T unwrap(Class<T> type, Object wrapped) {
    return Proxy.getInvocationHandler(wrapped) instanceof Wrapper wrapper
        ? type.cast(wrapper.real)
        : null;
  }
}
