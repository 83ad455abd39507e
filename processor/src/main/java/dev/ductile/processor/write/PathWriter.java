package dev.ductile.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the method of a {@code Bound} that leads through a wrapper to its slice's own. */
final class PathWriter {
  private PathWriter() {}

  /**
   * The wrapper's type variables become the method's own, unless they are {@code shared} with the
   * class.
   */
  static MethodSpec write(
      Plan.Creator wrapper, Plan.Path path, Map<String, Type> shared, JavaTypes types) {
    List<Constructor.Component> components = wrapper.constructor().components();
    List<TypeVariableName> variables =
        types.variables(shared.isEmpty() ? wrapper.constructor().typeParameters() : List.of());
    List<TypeName> arguments =
        types.of(path.arguments().stream().map(each -> TypeMath.substitute(each, shared)).toList());
    Identifiers names = new Identifiers();
    names.avoid(path.creators());
    String key = components.size() == 1 ? "" : names.allocate("key");
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(wrapper.name())
            .addJavadoc(
                "{@return the slice's own creators, each dispatching inside {@link $T}}\n",
                JavaTypes.link(wrapper.action()))
            .addJavadoc(variables.isEmpty() && key.isEmpty() ? "" : "\n")
            .addJavadoc(JavaTypes.tags(variables, "as in the record"))
            .addModifiers(Modifier.PUBLIC)
            .addTypeVariables(variables)
            .returns(
                JavaTypes.parameterized(
                    types.of(path.creators().nestedType(Plan.Creators.BOUND)), arguments));
    if (!key.isEmpty()) {
      method
          .addJavadoc("@param $L that of the row\n", key)
          .addParameter(types.of(TypeMath.substitute(components.get(0).type(), shared)), key);
    }
    Type held = TypeMath.substitute(components.get(components.size() - 1).type(), shared);
    CodeBlock cast =
        path.hasRival()
            ? CodeBlock.of("($T<$T>) ", JavaTypes.DISPATCHER, types.of(held))
            : CodeBlock.of("");
    return method
        .addCode(
            "return $1T.bind($2L$3L -> $4L($5L$3L));\n",
            types.of(path.creators()),
            cast,
            names.allocate("action"),
            wrapper.name(),
            key.isEmpty() ? "" : key + ", ")
        .addAnnotations(types.suppressions())
        .build();
  }
}
