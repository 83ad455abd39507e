package dev.ductile.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the methods of a root reducer that call slices and build the next root. */
final class SliceWriter {
  private final ReducerScope scope;
  private final Identifiers methodNames = new Identifiers();
  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();
  private boolean checksForNull;

  SliceWriter(ReducerScope scope) {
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
   * Returns the root after an arm's slices. A lone slice is called in the arm itself, where the
   * action's class is known, so that it is not tested a second time.
   */
  CodeBlock reduce(Plan.Arm arm, Calls calls) {
    if (arm.slices().size() > 1) {
      MethodSpec method = severalSlices(arm);
      methods.put(method.name(), method);
      return CodeBlock.of("$N($L, $L)", method, scope.state, calls.action(arm.type()));
    }
    Plan.SliceCall slice = arm.slices().get(0);
    MethodSpec method =
        methods.computeIfAbsent("slice " + slice.component(), key -> oneSlice(slice));
    return CodeBlock.of(
        "$N($L, $L, $L)", method, scope.state, nextState(slice, arm, calls), scope.action);
  }

  private CodeBlock nextState(Plan.SliceCall slice, Plan.Arm arm, Calls calls) {
    CodeBlock before = CodeBlock.of("$L.$L()", scope.state, slice.component());
    Plan.HandlerCall handler = directHandler(slice, arm);
    if (handler != null) {
      scope.types.raise(slice.reducer().lints());
      return calls.handler(slice.reducer().origin(), handler, before);
    }
    return CodeBlock.of(
        "$L.reduce($L, $L)",
        instanceOf(slice.reducer(), slice.typeArguments(), scope.types),
        before,
        calls.action(arm.type()));
  }

  /** Returns the slice's handler if the root can call it just as the slice's reducer does. */
  private Plan.@Nullable HandlerCall directHandler(Plan.SliceCall slice, Plan.Arm arm) {
    Plan.Reducer reducer = slice.reducer();
    if (!reducer.origin().packageName().equals(scope.plan.origin().packageName())
        || !TypeMath.same(reducer.state(), slice.componentType())) {
      return null;
    }
    for (Plan.Arm own : reducer.arms()) {
      if (own.entry().action().equals(arm.entry().action())) {
        Plan.HandlerCall handler = own.handler();
        return own.slices().isEmpty() && handler != null && handler.stateCast() == null
            ? handler
            : null;
      }
    }
    return null;
  }

  /** A primitive has no identity and its box gets a new one each time, so it stays unboxed. */
  private static Type valueType(Plan.SliceCall slice) {
    return slice.reducer().state() instanceof Type.Primitive primitive
        ? primitive
        : TypeMath.boxed(slice.componentType());
  }

  private MethodSpec oneSlice(Plan.SliceCall slice) {
    String component = slice.component();
    int first = component.codePointAt(0);
    String name =
        "with"
            + Character.toString(Character.toUpperCase(first))
            + component.substring(Character.charCount(first));
    String value = scope.identifiers.inner().allocate(component);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(methodNames.allocate(name))
            .returns(scope.stateType)
            .addParameter(scope.stateType, scope.state)
            .addParameter(scope.types.of(valueType(slice)), value)
            .addParameter(ClassName.OBJECT, scope.action);
    return finish(method, List.of(slice), Map.of(component, value));
  }

  private MethodSpec severalSlices(Plan.Arm arm) {
    MethodSpec.Builder method =
        scope.step(
            methodNames.allocate("on" + arm.entry().action().simple()), scope.types.of(arm.type()));
    Calls calls = new Calls(scope, arm, null, arm.type());
    Identifiers locals = scope.identifiers.inner();
    Map<String, String> values = new HashMap<>();
    for (Plan.SliceCall slice : arm.slices()) {
      String value = locals.allocate(slice.component());
      method.addCode(
          "$T $L =$W$L;\n", scope.types.of(valueType(slice)), value, nextState(slice, arm, calls));
      values.put(slice.component(), value);
    }
    return finish(method, arm.slices(), values);
  }

  /** Adds the code that builds the next root from the slices' new values, named by component. */
  private MethodSpec finish(
      MethodSpec.Builder method, List<Plan.SliceCall> slices, Map<String, String> values) {
    List<CodeBlock> unchanged = new ArrayList<>();
    for (Plan.SliceCall slice : slices) {
      String value = requireNonNull(values.get(slice.component()));
      String before = scope.state + "." + slice.component() + "()";
      if (!(valueType(slice) instanceof Type.Primitive)) {
        checksForNull = true;
        method.addCode(
            "requireState($L, $L, $L);\n", value, Literals.of(slice.component()), scope.action);
      }
      boolean floating =
          TypeMath.isFloating(valueType(slice)) || TypeMath.isFloating(slice.componentType());
      unchanged.add(
          floating
              ? CodeBlock.of("$T.compare($L, $L) == 0", Double.class, value, before)
              : CodeBlock.of("$L == $L", value, before));
    }
    List<CodeBlock> components = new ArrayList<>();
    for (String component : scope.plan.components()) {
      components.add(
          CodeBlock.of("$L", values.getOrDefault(component, scope.state + "." + component + "()")));
    }
    return method
        .addModifiers(Modifier.PRIVATE)
        .addCode("if ($L) {\n$>return $L;\n$<}\n", CodeBlock.join(unchanged, "$W&& "), scope.state)
        .addCode("return new $T($L);\n", scope.stateType, CodeBlock.join(components, ",$W"))
        .build();
  }

  void addTo(TypeSpec.Builder type) {
    type.addMethods(methods.values());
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
