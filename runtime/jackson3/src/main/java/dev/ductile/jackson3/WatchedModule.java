package dev.ductile.jackson3;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.Log;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;
import tools.jackson.databind.ser.Serializers;

/** Sets a module up, and notes what it adds to its mapper. */
final class WatchedModule extends JacksonModule {
  final List<Serializers> serializers = new ArrayList<>();
  final List<Deserializers> deserializers = new ArrayList<>();
  final List<Serializers> keySerializers = new ArrayList<>();
  final List<KeyDeserializers> keyDeserializers = new ArrayList<>();

  private final JacksonModule module;

  WatchedModule(JacksonModule module) {
    this.module = module;
  }

  @Override
  public String getModuleName() {
    return module.getModuleName();
  }

  @Override
  public Version version() {
    return module.version();
  }

  @Override
  public Object getRegistrationId() {
    return module.getRegistrationId();
  }

  @Override
  public void setupModule(SetupContext real) {
    Set<String> ignored = new TreeSet<>();
    InvocationHandler watcher =
        (self, method, arguments) -> {
          switch (method.getName()) {
            case "addSerializers" -> serializers.add((Serializers) arguments[0]);
            case "addDeserializers" -> deserializers.add((Deserializers) arguments[0]);
            case "addKeySerializers" -> keySerializers.add((Serializers) arguments[0]);
            case "addKeyDeserializers" -> keyDeserializers.add((KeyDeserializers) arguments[0]);
            case "setMixIn" -> {}
            default -> {
              if (method.getReturnType() == SetupContext.class
                  || method.getName().equals("configOverride")) {
                ignored.add(method.getName());
              }
            }
          }
          try {
            Object result = method.invoke(real, arguments);
            return result instanceof SetupContext ? self : result;
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        };
    module.setupModule(
        (SetupContext)
            Proxy.newProxyInstance(
                SetupContext.class.getClassLoader(), new Class<?>[] {SetupContext.class}, watcher));
    if (!ignored.isEmpty()) {
      Log.warning(
          "Ductile heeds only the serializers, deserializers and mix-ins of the Jackson 3 module "
              + getModuleName()
              + ". It ignores its "
              + String.join(", ", ignored)
              + ", except inside a value that has a serializer or deserializer of its own.");
    }
  }
}
