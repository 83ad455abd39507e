package dev.ductile.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes a class's action catalog: its field and its accessor. */
final class CatalogWriter {
  /** javac recurses once for each call in a chain, so longer catalogs are built by statements. */
  private static final int MAX_CHAINED_CALLS = 64;

  private final JavaTypes types;
  private final Type.Declared actionType;
  private final String field;

  CatalogWriter(JavaTypes types, Type.Declared actionType, String field) {
    this.types = types;
    this.actionType = actionType;
    this.field = field;
  }

  /** A class literal is raw, so it is no {@code Class<? extends Family<?>>}. */
  private boolean isGeneric() {
    return !actionType.arguments().isEmpty();
  }

  void addField(
      TypeSpec.Builder type, List<Plan.Entry> entries, Function<Plan.Entry, String> typeString) {
    TypeName element = isGeneric() ? ClassName.OBJECT : types.of(actionType);
    TypeName catalog = ParameterizedTypeName.get(JavaTypes.ACTION_CATALOG, element);
    boolean chained = entries.size() <= MAX_CHAINED_CALLS;
    CodeBlock.Builder calls = CodeBlock.builder();
    for (Plan.Entry entry : entries) {
      calls.add(
          chained ? "        .add($L, $T.class)\n" : "builder.add($L, $T.class);\n",
          typeString.apply(entry),
          types.of(entry.action()));
    }
    FieldSpec.Builder spec =
        FieldSpec.builder(catalog, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    if (chained) {
      spec.initializer(
          "\n    $T.<$T>builder()\n$L        .build()",
          JavaTypes.ACTION_CATALOG,
          element,
          calls.build());
    } else {
      spec.initializer("buildCatalog()");
      type.addMethod(
          MethodSpec.methodBuilder("buildCatalog")
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(catalog)
              .addCode(
                  "$T<$T> builder = $T.builder();\n",
                  JavaTypes.ACTION_CATALOG.nestedClass("Builder"),
                  element,
                  JavaTypes.ACTION_CATALOG)
              .addCode(calls.build())
              .addCode("return builder.build();\n")
              .build());
    }
    type.addField(spec.build());
  }

  MethodSpec.Builder accessor() {
    TypeName catalog = ParameterizedTypeName.get(JavaTypes.ACTION_CATALOG, types.of(actionType));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("catalog")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .returns(catalog);
    if (isGeneric()) {
      return method
          .addAnnotation(JavaTypes.suppress(List.of("unchecked")))
          .addCode("return ($T) ($T<?>) $L;\n", catalog, JavaTypes.ACTION_CATALOG, field);
    }
    return method.addCode("return $L;\n", field);
  }
}
