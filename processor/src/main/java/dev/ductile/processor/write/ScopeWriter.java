package dev.ductile.processor.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.TypeMath;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a reducer's {@code scope} methods, one for each slice that has a wrapper. */
final class ScopeWriter {
  private final ReducerScope scope;

  ScopeWriter(ReducerScope scope) {
    this.scope = scope;
  }

  void addTo(TypeSpec.Builder type) {
    for (Plan.SliceCall slice : scope.plan.slices()) {
      if (slice.via() != null && slice.via().scope() != null) {
        type.addMethod(method(slice, slice.via().scope()));
      }
    }
  }

  private MethodSpec method(Plan.SliceCall slice, Plan.Scope part) {
    JavaTypes types = scope.types;
    types.raise(part.lints());
    List<TypeVariableName> variables = types.variables(scope.plan.typeParameters());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(
                scope.methods.allocate("scope" + Naming.capitalized(slice.component())))
            .addJavadoc(
                "{@return a store for a view that knows only $L{@code $L}}\n\n$L@param store holds the whole state\n",
                slice.isUndoable() ? "the present of " : part.key() == null ? "" : "one row of ",
                slice.component(),
                JavaTypes.tags(variables, "as in the state"))
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables)
            .returns(
                ParameterizedTypeName.get(
                    JavaTypes.STORE,
                    types.of(TypeMath.boxed(slice.state())),
                    types.of(part.action())))
            .addParameter(
                ParameterizedTypeName.get(
                    JavaTypes.STORE,
                    scope.stateType,
                    WildcardTypeName.supertypeOf(types.of(part.wrapper()))),
                "store");
    if (part.key() != null) {
      method
          .addJavadoc(
              "@param key that of the row\n@throws IllegalArgumentException if there is no such row\n")
          .addParameter(types.of(part.key()), "key");
    }
    return method
        .addCode(
            "return store.scope(state -> state.$L()$L,$Waction -> new $T$L($Laction));\n",
            slice.component(),
            slice.isUndoable() ? ".present()" : part.key() == null ? "" : ".get(key)",
            types.of(part.wrapper().name()),
            part.wrapper().arguments().isEmpty() ? "" : "<>",
            part.key() == null ? "" : "key, ")
        .build();
  }
}
