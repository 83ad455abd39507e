package dev.ductile.processor.write;

import java.util.HashSet;
import java.util.Set;

/** Hands out names of variables that hide neither each other nor anything that the code names. */
final class Identifiers {
  private final Set<String> taken;

  Identifiers() {
    this(new HashSet<>(Set.of("dev", "java")));
  }

  private Identifiers(Set<String> taken) {
    this.taken = taken;
  }

  /** In an expression, a variable hides a class or a package of the same name. */
  void avoid(dev.ductile.processor.model.TypeName type) {
    taken.add(type.outermost().simple());
    int dot = type.qualified().indexOf('.');
    taken.add(dot < 0 ? type.qualified() : type.qualified().substring(0, dot));
  }

  void reserve(String name) {
    taken.add(name);
  }

  String allocate(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** Returns the names of a method, which later ones here do not affect. */
  Identifiers inner() {
    return new Identifiers(new HashSet<>(taken));
  }
}
