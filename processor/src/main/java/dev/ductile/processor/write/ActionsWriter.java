package dev.ductile.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the interface of an owner's generated actions, with a record for each. */
public final class ActionsWriter {
  private static final ClassName ACTION = ClassName.get("dev.ductile", "Action");

  private final Plan.Actions plan;
  private final JavaTypes types;

  public ActionsWriter(Plan.Actions plan, JavaTypes types) {
    this.plan = plan;
    this.types = types;
  }

  public TypeSpec.Builder write() {
    List<TypeVariableName> variables = types.variables(plan.typeParameters());
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(plan.generated().simple())
            .addJavadoc(
                plan.broken()
                    ? "Stands in for the actions of {@link $T}, which has errors, so that only those are reported.\n"
                    : "The actions of {@link $T}.\n",
                JavaTypes.link(plan.origin()))
            .addJavadoc(JavaTypes.onlyTags(variables, "as in the state"))
            .addAnnotation(action(plan.prefix(), false))
            .addModifiers(Modifier.SEALED)
            .addTypeVariables(variables);
    if (plan.parent() != null) {
      type.addSuperinterface(types.of(plan.parent()));
    }
    for (Plan.Action action : plan.actions()) {
      type.addPermittedSubclass(JavaTypes.link(action.name()))
          .addType(record(action, types.forMember().hiding(plan.inheritedTypes())));
    }
    plan.joiners().forEach(joiner -> type.addPermittedSubclass(types.of(joiner)));
    return type;
  }

  private static AnnotationSpec action(String value, boolean merges) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(ACTION);
    if (!value.isEmpty()) {
      annotation.addMember("value", "$L", Literals.of(value));
    }
    if (merges) {
      annotation.addMember("merges", "true");
    }
    return annotation.build();
  }

  private TypeSpec record(Plan.Action action, JavaTypes member) {
    Constructor constructor = action.constructor();
    List<TypeVariableName> variables = member.variables(plan.typeParameters());
    MethodSpec.Builder canonical = MethodSpec.constructorBuilder();

    for (Constructor.Component component : constructor.components()) {
      canonical.addParameter(
          ParameterSpec.builder(member.of(component.type()), component.name())
              .addAnnotations(member.nameable(component.annotations()))
              .build());
    }
    TypeSpec.Builder record =
        TypeSpec.recordBuilder(action.name().simple())
            .addJavadoc(javadoc(action))
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(variables)
            .addSuperinterface(JavaTypes.parameterized(JavaTypes.link(plan.generated()), variables))
            .recordConstructor(canonical.varargs(constructor.varargs()).build());
    if (!action.explicitType().isEmpty() || action.merges()) {
      record.addAnnotation(action(action.explicitType(), action.merges()));
    }
    if (constructor.deprecation() != null) {
      record.addAnnotation(member.of(constructor.deprecation()));
      member.waive("deprecation");
    }
    if (constructor.hasGenericVarargs()) {
      member.raise(Set.of("varargs"));
      record.addMethod(
          MethodSpec.compactConstructorBuilder()
              .addJavadoc(
                  CopiedJavadoc.forRecord("", false)
                      .with(
                          CodeBlock.of("Keeps the array, and writes nothing to it."),
                          componentsOf(constructor),
                          ""))
              .addAnnotation(SafeVarargs.class)
              .addModifiers(Modifier.PUBLIC)
              .build());
    }
    return record.addAnnotations(member.suppressions()).build();
  }

  private static CodeBlock javadoc(Plan.Action action) {
    Constructor constructor = action.constructor();
    List<String> parameters = new ArrayList<>();
    constructor.typeParameters().forEach(variable -> parameters.add("<" + variable.name() + ">"));
    parameters.addAll(componentsOf(constructor));
    Site source = action.source();
    CodeBlock summary =
        source.kind() == Site.Kind.METHOD
            ? CodeBlock.of("Reduced by {@code $L.$L}.", source.type().simple(), source.member())
            : CodeBlock.of("");
    return CopiedJavadoc.forRecord(constructor.javadoc(), constructor.javadocIsMarkdown())
        .with(summary, parameters, "");
  }

  private static List<String> componentsOf(Constructor constructor) {
    return constructor.components().stream().map(Constructor.Component::name).toList();
  }
}
