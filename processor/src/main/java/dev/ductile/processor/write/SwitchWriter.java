package dev.ductile.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes a reducer's {@code switch}, in the form that is fastest for its number of actions. */
final class SwitchWriter {
  /** Up to here, testing types one by one beats a look-up in the catalog's table. */
  private static final int MAX_TYPE_TESTS = 96;

  /** A pattern switch reads best, but falls behind plain type tests as it grows. */
  private static final int MAX_PATTERNS = 16;

  /**
   * HotSpot does not compile a method of over 8,000 bytes. With its entry in the jump table, an arm
   * takes up to 21 bytes, and a root's up to 54.
   */
  private static final int MAX_ARMS_PER_METHOD = 256;

  private static final int MAX_ROOT_ARMS_PER_METHOD = 144;

  /**
   * Beyond this, arms pass their components in methods of their own. Otherwise the switch would
   * grow too large, or use up what HotSpot inlines into it, so that each accessor stayed a call.
   */
  private static final int MAX_COMPONENTS_IN_PLACE = 96;

  /** Parts of a split switch are small, so that HotSpot inlines every handler into them. */
  private static final int ARMS_PER_PART = 16;

  /**
   * Up to here, numbers with gaps let HotSpot jump from each type test straight to its arm. With
   * consecutive ones it computes the number and branches again.
   */
  private static final int MAX_SPACED_KINDS = 4;

  private final ReducerScope scope;
  private final List<Plan.Arm> arms;
  private final SliceWriter slices;
  private final boolean usesPatterns;
  private final boolean usesTable;
  private final boolean passesInPlace;
  private final List<MethodSpec> armMethods = new ArrayList<>();

  SwitchWriter(ReducerScope scope, boolean hasPatternSwitch) {
    this.scope = scope;
    this.arms = scope.plan.arms();
    this.slices = new SliceWriter(scope);
    this.usesTable = arms.size() > MAX_TYPE_TESTS;
    this.usesPatterns = hasPatternSwitch && arms.size() <= MAX_PATTERNS;
    int components = 0;
    for (Plan.Arm arm : arms) {
      components += componentsOf(arm);
    }
    this.passesInPlace = !usesTable && components <= MAX_COMPONENTS_IN_PLACE;
  }

  void addTo(TypeSpec.Builder type, MethodSpec.Builder reduce) {
    if (usesPatterns) {
      type.addMethod(reduce.addCode(result(patternSwitch())).build());
    } else {
      addNumberSwitch(type, reduce);
    }
    slices.addTo(type.addMethods(armMethods));
  }

  private CodeBlock patternSwitch() {
    String variable = scope.identifiers.inner().allocate("a");
    CodeBlock.Builder cases = CodeBlock.builder();
    for (Plan.Arm arm : arms) {
      cases.add("case $T $L -> $L\n", scope.types.of(arm.type()), variable, body(arm, variable));
    }
    return switchOn(scope.action, cases, "case null, default");
  }

  private void addNumberSwitch(TypeSpec.Builder type, MethodSpec.Builder reduce) {
    List<String> kinds = new ArrayList<>();
    for (Plan.Arm arm : arms) {
      String kind = scope.identifiers.allocate(arm.entry().constant());
      boolean spaced = arms.size() <= MAX_SPACED_KINDS;
      FieldSpec.Builder constant =
          FieldSpec.builder(int.class, kind, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer("$L", spaced ? kinds.size() * 10 : kinds.size());
      if (spaced && kinds.isEmpty() && arms.size() > 1) {
        constant.addJavadoc(
            "The gaps in these numbers let HotSpot jump from a type test straight to its arm.\n");
      }
      type.addField(constant.build());
      kinds.add(kind);
    }
    String lookUp = (usesTable ? scope.catalog + ".indexOf(" : "kindOf(") + scope.action + ")";
    if (arms.size()
        > (scope.plan.slices().isEmpty() ? MAX_ARMS_PER_METHOD : MAX_ROOT_ARMS_PER_METHOD)) {
      addSplitSwitch(type, reduce, kinds, lookUp);
    } else {
      type.addMethod(reduce.addCode(result(numberSwitch(lookUp, kinds, 0, arms.size()))).build());
    }
    if (!usesTable) {
      type.addMethod(kindOf(kinds));
    }
  }

  private int componentsOf(Plan.Arm arm) {
    int count = componentsOf(arm.handler());
    for (Plan.SliceCall slice : arm.slices()) {
      count += componentsOf(slices.directHandler(slice, arm));
    }
    return count;
  }

  private static int componentsOf(Plan.@Nullable HandlerCall call) {
    return call == null || call.components() == null ? 0 : call.components().size();
  }

  private void addSplitSwitch(
      TypeSpec.Builder type, MethodSpec.Builder reduce, List<String> kinds, String lookUp) {
    String kind = scope.identifiers.allocate("kind");
    List<MethodSpec> parts = new ArrayList<>();
    CodeBlock.Builder cases = CodeBlock.builder();
    for (int from = 0; from < arms.size(); from += ARMS_PER_PART) {
      int to = Math.min(from + ARMS_PER_PART, arms.size());
      String name = "reduce" + from + "To" + (to - 1);
      cases.add(
          "case $L -> $L($L, $L, $L);\n", parts.size(), name, scope.state, scope.action, kind);
      parts.add(
          scope
              .step(name, scope.actionType)
              .addModifiers(Modifier.PRIVATE)
              .addParameter(int.class, kind)
              .addCode("return $L;\n", numberSwitch(kind, kinds, from, to))
              .build());
    }
    reduce
        .addCode("// In parts, because HotSpot does not compile a very large method.\n")
        .addCode("int $L = $L;\n", kind, lookUp)
        .addCode(result(switchOn(kind + " / " + ARMS_PER_PART, cases, "default")));
    type.addMethod(reduce.build()).addMethods(parts);
  }

  private CodeBlock numberSwitch(String selector, List<String> kinds, int from, int to) {
    CodeBlock.Builder cases = CodeBlock.builder();
    for (int i = from; i < to; i++) {
      cases.add("case $L -> $L\n", kinds.get(i), body(arms.get(i), null));
    }
    return switchOn(selector, cases, "default");
  }

  private CodeBlock switchOn(String selector, CodeBlock.Builder cases, String otherwise) {
    return CodeBlock.of(
        "switch ($L) {\n$>$L$L -> unmatched($L, $L);\n$<}",
        selector,
        cases.build(),
        otherwise,
        scope.state,
        scope.action);
  }

  private CodeBlock result(CodeBlock value) {
    if (!TypeMath.isPrimitiveOrBox(scope.plan.state())) {
      return CodeBlock.of("return $L;\n", value);
    }
    return CodeBlock.of(
        "$1T $2L = $3L;\n// Boxing makes a new instance of a value that did not change.\nreturn $4T.equals($2L, $5L) ? $5L : $2L;\n",
        scope.stateType,
        scope.identifiers.inner().allocate("next"),
        value,
        Objects.class,
        scope.state);
  }

  private MethodSpec kindOf(List<String> kinds) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("kindOf")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(int.class)
            .addParameter(ClassName.OBJECT, scope.action);
    for (int i = 0; i < arms.size(); i++) {
      Type tested = arms.get(i).type().withWildcards();
      method.addCode(
          "if ($L instanceof $T) return $L;\n", scope.action, scope.types.of(tested), kinds.get(i));
    }
    return method.addCode("return -1;\n").build();
  }

  private CodeBlock body(Plan.Arm arm, @Nullable String bound) {
    Calls calls = new Calls(scope, arm, bound, scope.plan.actionType());
    if (passesInPlace || componentsOf(arm) == 0) {
      SliceWriter.Step step = step(arm, calls);
      return step.statements().isEmpty()
          ? CodeBlock.of("$L;", step.value())
          : CodeBlock.of("{\n$>$Lyield $L;\n$<}", step.statements(), step.value());
    }
    SliceWriter.Step step = step(arm, new Calls(scope, arm, null, arm.type()));
    MethodSpec method =
        scope
            .step(
                scope.methods.allocate("pass" + arm.entry().action().simple()),
                scope.types.of(arm.type()))
            .addModifiers(Modifier.PRIVATE)
            .addCode("$Lreturn $L;\n", step.statements(), step.value())
            .build();
    armMethods.add(method);
    return CodeBlock.of("$N($L, $L);", method, scope.state, calls.action(arm.type()));
  }

  private SliceWriter.Step step(Plan.Arm arm, Calls calls) {
    SliceWriter.Step step =
        arm.slices().isEmpty()
            ? new SliceWriter.Step(CodeBlock.of(""), CodeBlock.of("$L", scope.state))
            : slices.reduce(arm, calls);
    CodeBlock value =
        arm.handler() == null
            ? step.value()
            : calls.handler(scope.plan.origin(), arm.handler(), step.value());
    return new SliceWriter.Step(
        calls.preparation().toBuilder().add(step.statements()).build(), value);
  }
}
