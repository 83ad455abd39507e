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
import dev.ductile.processor.model.TypeMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Writes a record's draft. {@link DraftFieldWriter} adds what belongs to each component. */
public final class DraftWriter {
  private final Plan.Draft plan;
  private final JavaTypes types;
  private final List<TypeVariableName> variables;
  private final TypeName recordType;
  private final TypeName draftType;
  private final DraftNames names;
  private final List<DraftFieldWriter> fields = new ArrayList<>();

  public DraftWriter(Plan.Draft plan, JavaTypes types, Dialect dialect) {
    if (dialect.isNullMarked()) {
      // A getter returns null only if its component's type allows that, which no checker sees.
      types.raise(Set.of("NullAway"));
    }
    this.plan = plan;
    this.types = types;
    variables = types.variables(plan.constructor().typeParameters());
    recordType = JavaTypes.parameterized(types.of(plan.origin()), variables);
    draftType = JavaTypes.parameterized(JavaTypes.link(plan.generated()), variables);
    names = new DraftNames(plan);
    for (Plan.Field field : plan.fields()) {
      fields.add(new DraftFieldWriter(field, types, names));
    }
  }

  public TypeSpec.Builder write() {
    TypeSpec.Builder type = JavaTypes.finalClass(plan);
    types.raise(plan.constructor().lints());
    if (plan.broken()) {
      types.raise(Set.of("unused"));
    }
    type.addJavadoc(
        "A {@link $T} being edited. The record itself is never changed.\n",
        JavaTypes.link(plan.origin()));
    type.addJavadoc(JavaTypes.onlyTags(variables, "as in the record"));
    type.addTypeVariables(variables);
    type.addField(JavaTypes.DRAFT_SCOPE, names.scope, Modifier.PRIVATE, Modifier.FINAL);
    type.addField(recordType, names.built, Modifier.PRIVATE);
    type.addField(boolean.class, names.changed, Modifier.PRIVATE);
    type.addMethod(constructor()).addMethod(edit());
    for (DraftFieldWriter field : fields) {
      field.addTo(type, draftType, isVarargs(field));
    }
    if (fields.isEmpty()) {
      types.raise(Set.of("unused"));
    }
    return type.addMethod(toRecord());
  }

  /** Varargs of a generic type would make each caller's array unchecked. */
  private boolean isVarargs(DraftFieldWriter field) {
    List<Constructor.Component> all = plan.constructor().components();
    return plan.constructor().varargs()
        && field.component().equals(all.get(all.size() - 1))
        && TypeMath.isReifiable(field.component().type());
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addJavadoc(
                "For the drafts that hold this one. Programs call {@link #edit}.\n\n@param $L the record to start from\n@param $L the edit that this belongs to\n",
                names.base,
                names.scope)
            .addModifiers(Modifier.PUBLIC)
            .addParameter(recordType, names.base)
            .addParameter(JavaTypes.DRAFT_SCOPE, names.scope)
            .addCode("this.$1L = $1L;\n", names.scope)
            .addCode("$L = $L;\n", names.built, names.base);
    fields.forEach(field -> constructor.addCode(field.initialization()));
    return constructor.build();
  }

  private MethodSpec edit() {
    TypeName recipe =
        ParameterizedTypeName.get(
            ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(draftType));
    return MethodSpec.methodBuilder("edit")
        .addJavadoc(
            "Applies a recipe to a draft.\n\n$L@param $L the record to start from\n@param $L makes the changes\n@return the changed record, or the same one if nothing changed\n",
            JavaTypes.tags(variables, "as in the record"),
            names.base,
            names.recipe)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(variables)
        .returns(recordType)
        .addParameter(recordType, names.base)
        .addParameter(recipe, names.recipe)
        .addCode("$1T $2L = new $1T();\n", JavaTypes.DRAFT_SCOPE, names.scope)
        .addCode(
            "$1T $2L = new $1T($3T.requireNonNull($4L, \"base\"), $5L);\n",
            draftType,
            names.draft,
            Objects.class,
            names.base,
            names.scope)
        .beginControlFlow("try")
        .addCode("$L.accept($L);\n", names.recipe, names.draft)
        .nextControlFlow("finally")
        .addCode("$L.end();\n", names.scope)
        .endControlFlow()
        .addCode("return $L.toRecord();\n", names.draft)
        .build();
  }

  private MethodSpec toRecord() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("toRecord")
            .addJavadoc("{@return the record so far, which later edits do not change}\n")
            .addModifiers(Modifier.PUBLIC)
            .returns(recordType);
    List<CodeBlock> arguments = new ArrayList<>();
    for (DraftFieldWriter field : fields) {
      method.addCode(field.settling());
      arguments.add(CodeBlock.of("$L", names.valueOf(field.component())));
    }
    if (!plan.broken() && !fields.isEmpty()) {
      method
          .beginControlFlow("if ($L)", names.changed)
          .addCode("$L = new $T($L);\n", names.built, recordType, CodeBlock.join(arguments, ",$W"))
          .addCode("$L = false;\n", names.changed)
          .endControlFlow();
    }
    return method.addCode("return $L;\n", names.built).build();
  }
}
