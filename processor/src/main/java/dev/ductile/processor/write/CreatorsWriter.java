package dev.ductile.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Writes a home's {@code Actions} class: a creator for each action, and {@code bind}. */
public final class CreatorsWriter {
  private final Plan.Creators plan;
  private final JavaTypes types;

  public CreatorsWriter(Plan.Creators plan, JavaTypes types) {
    this.plan = plan;
    this.types = types;
  }

  public TypeSpec.Builder write() {
    TypeSpec.Builder type = JavaTypes.finalClass(plan);
    type.addJavadoc("Creates the actions of {@link $T}.\n", JavaTypes.link(plan.origin()));
    type.addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    List<TypeVariableName> variables = types.variables(plan.typeParameters());
    TypeName dispatcher =
        ParameterizedTypeName.get(
            JavaTypes.DISPATCHER, WildcardTypeName.supertypeOf(types.of(plan.actionType())));
    ClassName boundName = JavaTypes.link(plan.generated()).nestedClass(Plan.Creators.BOUND);
    TypeSpec.Builder bound =
        TypeSpec.classBuilder(boundName)
            .addJavadoc(
                "The creators, each dispatching its action. A view can take these in place of the store.\n")
            .addJavadoc(JavaTypes.onlyTags(variables, "as in the actions"))
            .addAnnotation(JavaTypes.GENERATED)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariables(variables)
            .addField(dispatcher, "dispatcher", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(dispatcher, "dispatcher")
                    .addCode(
                        "this.dispatcher = $T.requireNonNull(dispatcher, \"dispatcher\");\n",
                        Objects.class)
                    .build());
    if (plan.creators().isEmpty()) {
      // Every action had an error, which should be all that the user sees.
      types.raise(Set.of("unused"));
    }
    for (Plan.Creator creator : plan.creators()) {
      type.addMethod(creator(creator));
      bound.addMethod(boundCreator(creator));
      if (creator.path() != null) {
        bound.addMethod(
            PathWriter.write(creator, creator.path(), sharedVariables(creator), types.forMember()));
      }
    }
    type.addMethod(
        MethodSpec.methodBuilder("bind")
            .addJavadoc(
                "Binds the creators to a dispatcher.\n\n$L@param dispatcher gets each action, as a store does\n@return creators that dispatch\n",
                JavaTypes.tags(variables, "as in the actions"))
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables)
            .returns(JavaTypes.parameterized(boundName, variables))
            .addParameter(dispatcher, "dispatcher")
            .addCode("return new $T$L(dispatcher);\n", boundName, variables.isEmpty() ? "" : "<>")
            .build());
    return type.addType(bound.build());
  }

  private MethodSpec creator(Plan.Creator creator) {
    JavaTypes member = types.forMember();
    List<TypeVariableName> variables = member.variables(creator.constructor().typeParameters());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(creator.name())
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables)
            .returns(JavaTypes.parameterized(member.of(creator.action()), variables))
            .addCode("return $L;\n", construction(creator, member, Map.of()));
    return finish(method, creator, false, member, Map.of());
  }

  /** Returns what a record's type variables are called in {@code Bound}, if that has them. */
  private Map<String, Type> sharedVariables(Plan.Creator creator) {
    List<TypeParameter> own = creator.constructor().typeParameters();
    Map<String, Type> shared = new HashMap<>();
    for (int i = 0; i < plan.typeParameters().size(); i++) {
      shared.put(own.get(i).name(), Type.Variable.named(plan.typeParameters().get(i).name()));
    }
    return shared;
  }

  private MethodSpec boundCreator(Plan.Creator creator) {
    JavaTypes member = types.forMember();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(creator.name()).addModifiers(Modifier.PUBLIC);
    Map<String, Type> shared = sharedVariables(creator);
    if (shared.isEmpty()) {
      method.addTypeVariables(member.variables(creator.constructor().typeParameters()));
    }

    if (creator.constructor().hasGenericVarargs()) {
      method.addModifiers(Modifier.FINAL);
    }
    boolean hidden =
        creator.constructor().components().stream()
            .anyMatch(component -> component.name().equals("dispatcher"));
    method.addCode(
        "$Ldispatcher.dispatch($L);\n",
        hidden ? "this." : "",
        construction(creator, member, shared));
    return finish(method, creator, true, member, shared);
  }

  /** Spells out the type arguments, so that inference cannot lead to another constructor. */
  private static CodeBlock construction(
      Plan.Creator creator, JavaTypes member, Map<String, Type> renaming) {
    StringJoiner arguments = new StringJoiner(", ");
    for (Constructor.Component component : creator.constructor().components()) {
      arguments.add(component.name());
    }
    Type action =
        TypeMath.substitute(
            Type.Declared.self(creator.action(), creator.constructor().typeParameters()), renaming);
    return CodeBlock.of("new $T($L)", member.of(action), arguments.toString());
  }

  /** Adds what a creator copies from its record. */
  private static MethodSpec finish(
      MethodSpec.Builder method,
      Plan.Creator creator,
      boolean dispatches,
      JavaTypes member,
      Map<String, Type> renaming) {
    Constructor constructor = creator.constructor();
    method.addJavadoc(javadoc(creator, dispatches, renaming.isEmpty()));
    for (Constructor.Component component : constructor.components()) {
      method.addParameter(
          member.parameter(
              component, TypeMath.substitute(component.type(), renaming), component.name()));
    }
    method.varargs(constructor.varargs());
    member.raise(constructor.lints());
    if (constructor.deprecation() != null) {
      method.addAnnotation(member.of(constructor.deprecation()));
      // Deprecated code may use deprecated code.
      member.waive("deprecation");
    }
    if (constructor.hasGenericVarargs()) {
      method.addAnnotation(SafeVarargs.class);
      member.raise(Set.of("varargs"));
    }
    return method.addAnnotations(member.suppressions()).build();
  }

  private static CodeBlock javadoc(
      Plan.Creator creator, boolean dispatches, boolean hasOwnVariables) {
    Constructor constructor = creator.constructor();
    List<String> parameters = new ArrayList<>();
    for (TypeParameter variable :
        hasOwnVariables ? constructor.typeParameters() : List.<TypeParameter>of()) {
      parameters.add("<" + variable.name() + ">");
    }
    for (Constructor.Component component : constructor.components()) {
      parameters.add(component.name());
    }
    CodeBlock summary =
        CodeBlock.of(
            "$L {@link $T}.",
            dispatches ? "Dispatches" : "Creates",
            JavaTypes.link(creator.action()));
    return CopiedJavadoc.forMethod(constructor.javadoc(), constructor.javadocIsMarkdown())
        .with(summary, parameters, dispatches ? "" : "the action");
  }
}
