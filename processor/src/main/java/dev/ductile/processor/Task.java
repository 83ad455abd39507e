package dev.ductile.processor;

import dev.ductile.processor.generate.Generator;
import dev.ductile.processor.generate.Generators;
import dev.ductile.processor.model.TypeName;

/**
 * One piece of a generator's work, which can wait for a later round on its own.
 *
 * @param isSurvey whether it finds the origins behind an annotated type, or generates for an origin
 */
record Task(boolean isSurvey, Generator<?> generator, TypeName type) implements Comparable<Task> {
  TypeName output() {
    return generator.nameFor(type);
  }

  /** Surveys come first, so that every name is planned before any declaration is read. */
  @Override
  public int compareTo(Task other) {
    if (isSurvey != other.isSurvey) {
      return isSurvey ? -1 : 1;
    }
    int order = Generators.ALL.indexOf(generator) - Generators.ALL.indexOf(other.generator);
    return order == 0 ? type.compareTo(other.type) : order;
  }
}
