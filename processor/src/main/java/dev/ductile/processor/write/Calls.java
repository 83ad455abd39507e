package dev.ductile.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the calls of one arm, with the casts that its action needs there. */
final class Calls {
  private final ReducerScope scope;
  private final Plan.Arm arm;
  private final @Nullable String bound;
  private final Type.Declared declared;
  private @Nullable String local;

  /**
   * Describes the variables in scope.
   *
   * @param bound the pattern's variable, if there is one
   * @param declared the type of the action parameter
   */
  Calls(ReducerScope scope, Plan.Arm arm, @Nullable String bound, Type.Declared declared) {
    this.scope = scope;
    this.arm = arm;
    this.bound = bound;
    this.declared = declared;
  }

  CodeBlock handler(TypeName owner, Plan.HandlerCall call, CodeBlock state) {
    Type.Declared draft = call.draft();
    if (draft == null) {
      return call(owner, call, state);
    }
    if (draft.raw()) {
      scope.types.raise(Set.of("unchecked"));
    }
    return CodeBlock.of(
        "$T.edit($L, $L -> $L)",
        scope.types.of(draft.name()),
        state,
        scope.draft,
        call(owner, call, CodeBlock.of("$L", scope.draft)));
  }

  private CodeBlock call(TypeName owner, Plan.HandlerCall call, CodeBlock state) {
    CodeBlock first =
        call.stateCast() == null
            ? state
            : CodeBlock.of("($T) $L", scope.types.of(call.stateCast()), state);
    CodeBlock action = arguments(call);
    if (call.isStatic()) {
      return CodeBlock.of(
          "$T.$L($L$L$L)",
          scope.types.of(owner),
          call.method(),
          first,
          action.isEmpty() ? "" : ", ",
          action);
    }
    return CodeBlock.of("$L.$L($L)", first, call.method(), action);
  }

  private CodeBlock arguments(Plan.HandlerCall call) {
    if (call.components() == null) {
      return call.argument() == null ? CodeBlock.of("") : action(call.argument());
    }
    CodeBlock record = action(arm.type());
    if (bound == null && !arm.type().name().equals(declared.name())) {
      if (call.components().size() > 1) {
        local = scope.identifiers.inner().allocate("a");
      }
      record = local == null ? CodeBlock.of("($L)", record) : CodeBlock.of("$L", local);
    }
    List<CodeBlock> components = new ArrayList<>();
    for (String component : call.components()) {
      components.add(CodeBlock.of("$L.$L()", record, component));
    }
    return CodeBlock.join(components, ", ");
  }

  /** Returns the statement that the calls so far need before them, if they need one. */
  CodeBlock preparation() {
    return local == null
        ? CodeBlock.of("")
        : CodeBlock.of("var $L = $L;\n", local, action(arm.type()));
  }

  /** Returns the action as its own class, with all that is known of it, or as a supertype. */
  CodeBlock action(Type.Declared type) {
    boolean exact = type.name().equals(arm.type().name());
    if (exact && bound != null) {
      return CodeBlock.of("$L", bound);
    } else if (type.name().equals(declared.name())) {
      return CodeBlock.of("$L", scope.action);
    }
    return CodeBlock.of(
        "($T) $L", scope.types.of(exact ? arm.type() : type), bound == null ? scope.action : bound);
  }
}
