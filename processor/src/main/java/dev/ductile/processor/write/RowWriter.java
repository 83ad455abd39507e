package dev.ductile.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** Writes the methods of a root reducer that reduce one row of a keyed slice. */
final class RowWriter {
  private final ReducerScope scope;
  private final SliceCalls slices;
  private final List<MethodSpec> methods = new ArrayList<>();
  private boolean copiesMaps;

  RowWriter(ReducerScope scope, SliceCalls slices) {
    this.scope = scope;
    this.slices = slices;
  }

  /** Returns a method from the map and the wrapper to the next map. */
  MethodSpec methodFor(Plan.SliceCall slice, Plan.Arm arm) {
    Plan.Rows rows = requireNonNull(slice.rows());
    Identifiers locals = scope.identifiers.inner();
    String map = locals.allocate(slice.component());
    String key = locals.allocate("key");
    String after = locals.allocate("after");
    TypeName mapType = scope.types.of(SliceCalls.plain(slice.componentType()));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(
                scope.methods.allocate("reduceOneOf" + Naming.capitalized(slice.component())))
            .addModifiers(Modifier.PRIVATE)
            .returns(mapType)
            .addParameter(mapType, map)
            .addParameter(scope.types.of(arm.type()), scope.action)
            .addCode("var $L = $L.$L();\n", key, scope.action, rows.key().name())
            .addCode("var $L = ", scope.before)
            .addCode(
                rows.key().type() instanceof Type.Primitive
                    ? CodeBlock.of("")
                    : CodeBlock.of("$L == null ? null : ", key))
            .addCode("$L.get($L);\n", map, key)
            .addCode(
                "if ($L == null) {\n$>// An action can outlive its row.\nreturn $L;\n$<}\n",
                scope.before,
                map)
            .addCode(
                "$T $L =$W$L;\n",
                scope.types.of(SliceCalls.resultType(slice)),
                after,
                slices.next(slice, arm, new Calls(scope, arm, null, arm.type()), scope.before))
            .addCode(slices.requireState(slice, after))
            .addCode(
                "if ($L) {\n$>return $L;\n$<}\n",
                SliceCalls.unchanged(slice, after, scope.before),
                map);
    if (rows.drafted()) {
      method.addCode(
          "return $1T.editMap($2L, $3L -> $3L.put($4L, $5L));\n",
          JavaTypes.DRAFTS,
          map,
          scope.draft,
          key,
          after);
    } else {
      copiesMaps = true;
      method.addCode("return copyWith($L, $L, $L);\n", map, key, after);
    }
    methods.add(method.build());
    return methods.get(methods.size() - 1);
  }

  void addTo(TypeSpec.Builder type) {
    type.addMethods(methods);
    if (copiesMaps) {
      type.addMethod(copyWith());
    }
  }

  private static MethodSpec copyWith() {
    TypeVariableName keys = TypeVariableName.get("K");
    TypeVariableName rows = TypeVariableName.get("V");
    TypeName map = ParameterizedTypeName.get(ClassName.get(Map.class), keys, rows);
    return MethodSpec.methodBuilder("copyWith")
        .addJavadoc("Copies the map, in its order. A {@code @Draftable} root would not need to.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addTypeVariables(List.of(keys, rows))
        .returns(map)
        .addParameter(map, "map")
        .addParameter(keys, "key")
        .addParameter(rows, "row")
        .beginControlFlow("if (map instanceof $T<K, V> sorted)", SortedMap.class)
        .addCode("var copy = new $T<K, V>(sorted);\ncopy.put(key, row);\n", TreeMap.class)
        .addCode("return $T.unmodifiableNavigableMap(copy);\n", Collections.class)
        .endControlFlow()
        .addCode("var copy = new $T<K, V>(map);\ncopy.put(key, row);\n", LinkedHashMap.class)
        .addCode("return $T.unmodifiableMap(copy);\n", Collections.class)
        .build();
  }
}
