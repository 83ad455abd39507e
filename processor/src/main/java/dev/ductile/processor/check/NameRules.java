package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.NameMessages;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.TypeName;
import org.jspecify.annotations.Nullable;

/** Checks that a generated class can have its name. */
public final class NameRules {
  private NameRules() {}

  /**
   * Returns why it cannot, or null if it can.
   *
   * @param rival the origin of a class of that name in this compilation
   */
  public static @Nullable Diagnostic check(
      Program program, TypeName generated, TypeName origin, @Nullable TypeName rival) {
    if (rival != null) {
      return NameMessages.nameGeneratedTwice(origin, generated, rival);
    }
    return switch (program.holderOf(generated, origin)) {
      case NOBODY, EARLIER_BUILD -> null;
      case USER -> NameMessages.nameTaken(origin, generated);
      case EARLIER_BUILD_AS_SOURCE -> NameMessages.staleSource(origin, generated);
    };
  }
}
