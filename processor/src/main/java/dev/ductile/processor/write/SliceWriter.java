package dev.ductile.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the methods of a root reducer that call slices and build the next root. */
final class SliceWriter {
  private final ReducerScope scope;
  private final Identifiers methodNames = new Identifiers();
  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();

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

  /** Returns the method that runs an arm's slices. Actions of one slice alone share theirs. */
  String methodFor(Plan.Arm arm) {
    Plan.SliceCall first = arm.slices().get(0);
    boolean shared =
        arm.slices().size() == 1
            && first.actionType().name().barrierFrom(scope.plan.origin().packageName()) == null;
    String key = shared ? "slice " + first.component() : arm.entry().action().qualified();
    MethodSpec method = methods.get(key);
    if (method == null) {
      String name =
          shared ? "via" + capitalized(first.component()) : "on" + arm.entry().action().simple();
      method =
          route(methodNames.allocate(name), shared ? first.actionType() : arm.type(), arm.slices());
      methods.put(key, method);
    }
    return method.name();
  }

  private static String capitalized(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  private MethodSpec route(String name, Type actionType, List<Plan.SliceCall> slices) {
    MethodSpec.Builder method =
        scope.step(name, scope.types.of(actionType)).addModifiers(Modifier.PRIVATE);
    Identifiers locals = scope.identifiers.inner();
    Map<String, String> reduced = new HashMap<>();
    List<CodeBlock> unchanged = new ArrayList<>();
    for (Plan.SliceCall slice : slices) {
      String local = locals.allocate(slice.component());
      String before = scope.state + "." + slice.component() + "()";
      // A primitive has no identity, and its box gets a new one each time.
      Type type =
          slice.reducer().state() instanceof Type.Primitive primitive
              ? primitive
              : slice.componentType();
      CodeBlock reducer = instanceOf(slice.reducer(), slice.typeArguments(), scope.types);
      method.addCode(
          "$T $L =$Wchecked($L.reduce($L, $L), $L, $L);\n",
          scope.types.of(type),
          local,
          reducer,
          before,
          scope.action,
          Literals.of(slice.component()),
          scope.action);
      boolean floating =
          type instanceof Type.Primitive primitive
              && Set.of("float", "double").contains(primitive.keyword());
      unchanged.add(
          floating
              ? CodeBlock.of("$T.compare($L, $L) == 0", Double.class, local, before)
              : CodeBlock.of("$L == $L", local, before));
      reduced.put(slice.component(), local);
    }
    List<CodeBlock> components = new ArrayList<>();
    for (String component : scope.plan.components()) {
      components.add(
          CodeBlock.of(
              "$L", reduced.getOrDefault(component, scope.state + "." + component + "()")));
    }
    return method
        .addCode("if ($L) {\n$>return $L;\n$<}\n", CodeBlock.join(unchanged, "$W&& "), scope.state)
        .addCode("return new $T($L);\n", scope.stateType, CodeBlock.join(components, ",$W"))
        .build();
  }

  void addTo(TypeSpec.Builder type) {
    if (methods.isEmpty()) {
      return;
    }
    TypeVariableName value = TypeVariableName.get("V");
    type.addMethods(methods.values());
    type.addMethod(
        MethodSpec.methodBuilder("checked")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addTypeVariable(value)
            .returns(value)
            .addParameter(value, "next")
            .addParameter(String.class, "slice")
            .addParameter(ClassName.OBJECT, "action")
            .beginControlFlow("if (next == null)")
            .addCode(
                "throw new $T(\"The slice \" + slice + \" returned null for \"\n    + action.getClass().getSimpleName() + \". To change nothing, return the state.\");\n",
                NullPointerException.class)
            .endControlFlow()
            .addCode("return next;\n")
            .build());
  }
}
