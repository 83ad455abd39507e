package dev.ductile.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the code of a root reducer that calls slices and builds the next root. */
final class SliceWriter {
  /** An expression, and the statements that come before it. */
  record Step(CodeBlock statements, CodeBlock value) {}

  private final ReducerScope scope;
  private final SliceCalls slices;
  private final RowWriter rows;
  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();

  SliceWriter(ReducerScope scope) {
    this.scope = scope;
    this.slices = new SliceCalls(scope);
    this.rows = new RowWriter(scope, slices);
  }

  /**
   * Returns the root after an arm's slices. A lone slice is called in the arm itself, where the
   * action's class is known, so that it is not tested a second time. Each is read once, since its
   * accessor may return a copy.
   */
  Step reduce(Plan.Arm arm, Calls calls) {
    Plan.SliceCall slice = arm.slices().get(0);
    if (arm.slices().size() > 1 || slice.via() != null) {
      MethodSpec method = methodFor(arm);
      methods.put(method.name(), method);
      return new Step(
          CodeBlock.of(""),
          CodeBlock.of("$N($L, $L)", method, scope.state, calls.action(arm.type())));
    }
    MethodSpec method =
        methods.computeIfAbsent("slice " + slice.component(), key -> oneSlice(slice));
    return new Step(
        CodeBlock.of("var $L = $L.$L();\n", scope.before, scope.state, slice.component()),
        CodeBlock.of(
            "$N($L, $L, $L, $L)",
            method,
            scope.state,
            scope.before,
            slices.next(slice, arm, calls, scope.before),
            scope.action));
  }

  Plan.@Nullable HandlerCall directHandler(Plan.SliceCall slice, Plan.Arm arm) {
    return slices.directHandler(slice, arm);
  }

  private MethodSpec oneSlice(Plan.SliceCall slice) {
    Identifiers locals = scope.identifiers.inner();
    String value = locals.allocate(slice.component());
    String next = slice.isUndoable() ? locals.allocate("present") : value;
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(
                scope.methods.allocate("with" + Naming.capitalized(slice.component())))
            .returns(scope.stateType)
            .addParameter(scope.stateType, scope.state)
            .addParameter(scope.types.of(SliceCalls.plain(slice.componentType())), scope.before)
            .addParameter(scope.types.of(SliceCalls.resultType(slice)), next)
            .addParameter(ClassName.OBJECT, scope.action)
            .addCode(slices.requireState(slice, next));
    if (slice.isUndoable()) {
      method.addCode("var $L = $L;\n", value, slices.push(slice, scope.before, next));
    }
    return finish(
        method,
        List.of(SliceCalls.unchanged(slice, value, scope.before)),
        Map.of(slice.component(), value));
  }

  private MethodSpec methodFor(Plan.Arm arm) {
    MethodSpec.Builder method =
        scope.step(
            scope.methods.allocate("on" + arm.entry().action().simple()),
            scope.types.of(arm.type()));
    Calls calls = new Calls(scope, arm, null, arm.type());
    Identifiers locals = scope.identifiers.inner();
    Map<String, String> values = new HashMap<>();
    List<CodeBlock> unchanged = new ArrayList<>();
    for (Plan.SliceCall slice : arm.slices()) {
      String value = locals.allocate(slice.component());
      String before = locals.allocate(slice.component() + "Before");
      values.put(slice.component(), value);
      method.addCode("var $L = $L.$L();\n", before, scope.state, slice.component());
      if (slice.rows() == null) {
        String next = slice.isUndoable() ? locals.allocate("present") : value;
        method
            .addCode(
                "$T $L =$W$L;\n",
                scope.types.of(SliceCalls.resultType(slice)),
                next,
                slices.next(slice, arm, calls, before))
            .addCode(slices.requireState(slice, next));
        if (slice.isUndoable()) {
          method.addCode("var $L = $L;\n", value, slices.push(slice, before, next));
        }
        unchanged.add(SliceCalls.unchanged(slice, value, before));
      } else {
        method.addCode(
            "var $L = $N($L, $L);\n", value, rows.methodFor(slice, arm), before, scope.action);
        unchanged.add(CodeBlock.of("$L == $L", value, before));
      }
    }
    return finish(method, unchanged, values);
  }

  /** Adds the code that builds the next root from the slices' new values, named by component. */
  private MethodSpec finish(
      MethodSpec.Builder method, List<CodeBlock> unchanged, Map<String, String> values) {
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
    rows.addTo(type);
    slices.addTo(type);
  }
}
