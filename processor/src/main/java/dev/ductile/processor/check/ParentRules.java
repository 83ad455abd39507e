package dev.ductile.processor.check;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Group;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that a generated interface can extend the parent in its {@code @ActionGroup}. */
final class ParentRules {
  private final List<Diagnostic> errors;

  /** Null if there is none, or if it is unfit. */
  private final Group.@Nullable Parent parent;

  ParentRules(TypeName owner, Group.@Nullable Parent named, List<Diagnostic> errors) {
    this.errors = errors;
    this.parent = named != null && fits(owner, named, errors) ? named : null;
  }

  private static boolean fits(TypeName owner, Group.Parent parent, List<Diagnostic> errors) {
    String reason = null;
    if (parent.isGenerated()) {
      reason =
          "it is generated, and permits only its own records. Declare an interface of another name, and make that the parent of both.";
    } else if (!parent.isInterface()) {
      reason = "it is no interface. Name an interface.";
    } else if (((Type.Declared) parent.type()).raw()) {
      reason = "it has type parameters. Name an interface without any.";
    } else if (!parent.abstractMethods().isEmpty()) {
      reason =
          "generated records cannot implement its method "
              + parent.abstractMethods().get(0)
              + "(). Give that a default body, or remove it.";
    } else if (!parent.admits()) {
      reason =
          "it is sealed, and does not permit it. Add "
              + Naming.actions(owner)
              + " to its `permits`.";
    }
    if (reason != null) {
      errors.add(GroupMessages.unfitParent(owner, Spelling.SHORT.of(parent.type()), reason));
    }
    return reason == null
        && new Visibility(owner.packageName(), errors).check(parent.type(), Site.of(owner));
  }

  @Nullable TypeName fitting() {
    return parent == null ? null : ((Type.Declared) parent.type()).name();
  }

  Set<String> memberTypes() {
    return parent == null ? Set.of() : parent.memberTypes();
  }

  void checkComponent(Constructor.Component component, Site member) {
    Type inherited = parent == null ? null : parent.getters().get(component.name());
    if (parent != null
        && inherited != null
        && !TypeMath.same(inherited, component.type())
        && !(TypeMath.isObject(inherited) && !(component.type() instanceof Type.Primitive))) {
      errors.add(
          GroupMessages.clashesWithParent(
              member,
              component.name(),
              Spelling.SHORT.of(parent.type()),
              Spelling.SHORT.of(inherited)));
    }
  }
}
