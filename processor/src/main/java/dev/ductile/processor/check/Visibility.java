package dev.ductile.processor.check;

import dev.ductile.processor.messages.AccessMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.List;

/** Checks that generated code in one package may name the user's types. */
final class Visibility {
  private final String fromPackage;
  private final List<Diagnostic> errors;

  Visibility(String fromPackage, List<Diagnostic> errors) {
    this.fromPackage = fromPackage;
    this.errors = errors;
  }

  /** A private type is reported where it is declared, so once however often it is used. */
  boolean check(TypeName type, Site use) {
    TypeName barrier = type.barrierFrom(fromPackage);
    if (barrier != null) {
      errors.add(
          barrier.access() == TypeName.Access.PRIVATE
              ? AccessMessages.privateType(barrier)
              : AccessMessages.notPublic(use, barrier, fromPackage));
    }
    return barrier == null;
  }

  boolean check(Type type, Site use) {
    boolean visible = true;
    for (TypeName name : TypeMath.mentioned(type)) {
      visible &= check(name, use);
    }
    return visible;
  }

  boolean check(List<TypeParameter> parameters, Site use) {
    boolean visible = true;
    for (TypeParameter parameter : parameters) {
      for (Type bound : parameter.bounds()) {
        visible &= check(bound, use);
      }
    }
    return visible;
  }

  boolean check(ActionRecord action, Site use) {
    if (!action.exported()) {
      errors.add(AccessMessages.notExported(use, action.name()));
      return false;
    }
    return check(action.name(), use);
  }
}
