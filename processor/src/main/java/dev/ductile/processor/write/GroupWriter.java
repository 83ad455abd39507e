package dev.ductile.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.ductile.processor.model.Plan;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes a reducer's {@code groupOf}, which tells the actions that are one step to undo. */
final class GroupWriter {
  private static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");

  private final ReducerScope scope;
  private final String group;

  GroupWriter(ReducerScope scope) {
    this.scope = scope;
    this.group = scope.identifiers.inner().allocate("group");
  }

  MethodSpec write(Dialect dialect) {
    TypeName string = ClassName.get(String.class);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("groupOf")
            .addJavadoc(
                "{@return the group to push an action's result with, or null if it is a step of its own}\n\n@param $L as it is given to this reducer\n",
                scope.action)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(
                dialect.isNullMarked()
                    ? string.annotated(AnnotationSpec.builder(NULLABLE).build())
                    : string)
            .addParameter(ClassName.OBJECT, scope.action);
    for (Plan.Entry entry : scope.plan.merging()) {
      method.addCode(
          "if ($L instanceof $T) return $L;\n",
          scope.action,
          tested(entry),
          Literals.typeString(entry));
    }
    Set<ClassName> asked = new LinkedHashSet<>();
    for (Plan.SliceCall slice : scope.plan.slices()) {
      if (slice.reducer().hasGroups() && slice.via() != null) {
        method.addCode(insideWrapper(slice, slice.via()));
      } else if (slice.reducer().hasGroups()) {
        asked.add(scope.types.of(slice.reducer().generated()));
      }
    }
    return method.addCode(firstOf(List.copyOf(asked))).build();
  }

  private TypeName tested(Plan.Entry entry) {
    Plan.Arm arm =
        scope.plan.arms().stream()
            .filter(each -> each.entry().equals(entry))
            .findFirst()
            .orElseThrow();
    return scope.types.of(arm.type().withWildcards());
  }

  private CodeBlock insideWrapper(Plan.SliceCall slice, Plan.Via via) {
    Identifiers locals = scope.identifiers.inner();
    String wrapper = locals.allocate("wrapper");
    String key = locals.allocate("key");
    String type = Literals.of(via.entry().type() + " ");
    CodeBlock.Builder code =
        CodeBlock.builder()
            .beginControlFlow(
                "if ($L instanceof $T $L)", scope.action, tested(via.entry()), wrapper)
            .add(
                "$T $L = $T.groupOf($L.$L());\n",
                String.class,
                group,
                scope.types.of(slice.reducer().generated()),
                wrapper,
                via.action());
    if (via.rows() == null) {
      code.add("if ($1L != null) return $2L + $1L;\n", group, type);
    } else {
      code.beginControlFlow("if ($L != null)", group)
          .add("// With its length, so that no key can pass for two.\n")
          .add("$T $L = \"\" + $L.$L();\n", String.class, key, wrapper, via.rows().key().name())
          .add("return $1L + $2L.length() + \":\" + $2L + \" \" + $3L;\n", type, key, group)
          .endControlFlow();
    }
    return code.endControlFlow().build();
  }

  private CodeBlock firstOf(List<ClassName> reducers) {
    if (reducers.size() <= 1) {
      return reducers.isEmpty()
          ? CodeBlock.of("return null;\n")
          : CodeBlock.of("return $T.groupOf($L);\n", reducers.get(0), scope.action);
    }
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("$T $L = $T.groupOf($L);\n", String.class, group, reducers.get(0), scope.action);
    for (ClassName reducer : reducers.subList(1, reducers.size())) {
      code.add("if ($1L == null) $1L = $2T.groupOf($3L);\n", group, reducer, scope.action);
    }
    return code.add("return $L;\n", group).build();
  }
}
