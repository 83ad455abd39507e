package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
import dev.ductile.processor.messages.NameMessages;
import dev.ductile.processor.model.Naming;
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
    TypeName declared = program.declarationOf(origin).type();
    if (rival != null) {
      return NameMessages.nameGeneratedTwice(
          declared, generated, program.declarationOf(rival).type());
    }
    return switch (program.holderOf(generated, origin)) {
      case NOBODY, EARLIER_BUILD -> null;
      case USER ->
          generated.equals(Naming.actions(origin))
              ? GroupMessages.interfaceTaken(origin, generated)
              : NameMessages.nameTaken(declared, generated);
      case EARLIER_BUILD_AS_SOURCE -> NameMessages.staleSource(declared, generated);
    };
  }
}
