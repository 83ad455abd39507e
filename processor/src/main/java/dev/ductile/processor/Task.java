package dev.ductile.processor;

import dev.ductile.processor.model.TypeName;

/** One piece of work on one type, which can wait for a later round on its own. */
record Task(Step step, TypeName type) implements Comparable<Task> {
  /** In the order that they run. */
  enum Step {
    /** Finds out which of the other steps an annotated type needs. */
    SURVEY_ACTION,
    SURVEY_HOME,
    DRAFT,
    CONSTANTS,
    CREATORS,
    REDUCER
  }

  @Override
  public int compareTo(Task other) {
    return step == other.step ? type.compareTo(other.type) : step.compareTo(other.step);
  }
}
