package dev.ductile.processor.generate;

import java.util.List;

/** The kinds of generated classes. */
public final class Generators {
  /** In the order that they run. */
  public static final List<Generator<?>> ALL =
      List.of(
          new ActionsGenerator(),
          new DraftGenerator(),
          new ConstantsGenerator(),
          new CreatorsGenerator(),
          new ReducerGenerator());

  private Generators() {}
}
