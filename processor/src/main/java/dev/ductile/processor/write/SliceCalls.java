package dev.ductile.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the call of a slice's reducer, and the tests of what it returns. */
final class SliceCalls {
  private final ReducerScope scope;
  private boolean checksForNull;

  SliceCalls(ReducerScope scope) {
    this.scope = scope;
  }

  static CodeBlock instanceOf(Plan.Reducer reducer, List<Type> arguments, JavaTypes types) {
    return member(reducer, arguments, arguments.isEmpty() ? "INSTANCE" : "instance()", types);
  }

  static CodeBlock initialStateOf(Plan.Reducer reducer, List<Type> arguments, JavaTypes types) {
    return member(reducer, arguments, "initialState()", types);
  }

  private static CodeBlock member(
      Plan.Reducer reducer, List<Type> arguments, String member, JavaTypes types) {
    if (arguments.isEmpty()) {
      return CodeBlock.of("$T.$L", types.of(reducer.generated()), member);
    }
    CodeBlock explicit =
        CodeBlock.join(
            arguments.stream().map(argument -> CodeBlock.of("$T", types.of(argument))).toList(),
            ", ");
    return CodeBlock.of("$T.<$L>$L", types.of(reducer.generated()), explicit, member);
  }

  /**
   * Returns the next state of the slice, or of its row, which is in the variable {@code before}.
   */
  CodeBlock next(Plan.SliceCall slice, Plan.Arm arm, Calls calls, String before) {
    Plan.Via via = slice.via();
    Plan.HandlerCall handler = directHandler(slice, arm);
    if (handler != null) {
      scope.types.raise(slice.reducer().lints());
      return calls.handler(slice.reducer().origin(), handler, CodeBlock.of("$L", before));
    }
    return CodeBlock.of(
        "$L.reduce($L, $L$L)",
        instanceOf(slice.reducer(), slice.typeArguments(), scope.types),
        slice.isUndoable() ? before + ".present()" : before,
        calls.action(arm.type()),
        via == null ? "" : "." + via.action() + "()");
  }

  /** Returns the slice's handler if the root can call it just as the slice's reducer does. */
  Plan.@Nullable HandlerCall directHandler(Plan.SliceCall slice, Plan.Arm arm) {
    Plan.Reducer reducer = slice.reducer();
    if (slice.via() != null
        || !reducer.origin().packageName().equals(scope.plan.origin().packageName())
        || !TypeMath.same(reducer.state(), slice.componentType())) {
      return null;
    }
    for (Plan.Arm own : reducer.arms()) {
      if (own.entry().action().equals(arm.entry().action())) {
        Plan.HandlerCall handler = own.handler();
        return own.slices().isEmpty()
                && handler != null
                && handler.stateCast() == null
                // With the root's type arguments, a component could fit another overload.
                && (handler.components() == null || reducer.typeParameters().isEmpty())
            ? handler
            : null;
      }
    }
    return null;
  }

  /** Returns the history in {@code before} with the next present as a step. */
  CodeBlock push(Plan.SliceCall slice, String before, String present) {
    if (!slice.reducer().hasGroups()) {
      return CodeBlock.of("$L.push($L)", before, present);
    }
    Plan.Via via = slice.via();
    return CodeBlock.of(
        "$L.push($L, $T.groupOf($L$L))",
        before,
        present,
        scope.types.of(slice.reducer().generated()),
        scope.action,
        via == null ? "" : "." + via.action() + "()");
  }

  /** Returns a type without annotations of its own. */
  static Type plain(Type type) {
    return type instanceof Type.Primitive primitive
        ? new Type.Primitive(primitive.keyword(), List.of())
        : TypeMath.boxed(type);
  }

  /**
   * A primitive has no identity and its box gets a new one each time, so it stays unboxed. A
   * history needs the box that it has.
   */
  static Type resultType(Plan.SliceCall slice) {
    return slice.reducer().state() instanceof Type.Primitive primitive && !slice.isUndoable()
        ? primitive
        : TypeMath.boxed(slice.state());
  }

  static CodeBlock unchanged(Plan.SliceCall slice, String value, String before) {
    return TypeMath.isFloating(resultType(slice)) || TypeMath.isFloating(slice.state())
        ? CodeBlock.of("$T.compare($L, $L) == 0", Double.class, value, before)
        : CodeBlock.of("$L == $L", value, before);
  }

  CodeBlock requireState(Plan.SliceCall slice, String value) {
    if (resultType(slice) instanceof Type.Primitive) {
      return CodeBlock.of("");
    }
    checksForNull = true;
    return CodeBlock.of(
        "requireState($L, $L, $L);\n", value, Literals.of(slice.component()), scope.action);
  }

  void addTo(TypeSpec.Builder type) {
    if (checksForNull) {
      type.addMethod(
          MethodSpec.methodBuilder("requireState")
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addParameter(ClassName.OBJECT, "next")
              .addParameter(String.class, "slice")
              .addParameter(ClassName.OBJECT, "action")
              .beginControlFlow("if (next == null)")
              .addCode(
                  "throw new $T(\"The slice \" + slice + \" returned null for \"\n    + action.getClass().getSimpleName() + \". To change nothing, return the state.\");\n",
                  NullPointerException.class)
              .endControlFlow()
              .build());
    }
  }
}
