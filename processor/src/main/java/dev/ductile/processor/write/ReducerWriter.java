package dev.ductile.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes an owner's reducer: its instances and factories. {@link SwitchWriter} adds the body. */
public final class ReducerWriter {
  private final Plan.Reducer plan;
  private final JavaTypes types;
  private final Dialect dialect;
  private final ReducerScope scope;
  private final ClassName name;
  private final List<TypeVariableName> variables;
  private final TypeName reducerType;
  private final String strictInstance;
  private final String strictFlag;

  public ReducerWriter(Plan.Reducer plan, JavaTypes types, Dialect dialect) {
    this.plan = plan;
    this.types = types;
    this.dialect = dialect;
    scope = new ReducerScope(plan, types);
    name = JavaTypes.link(plan.generated());
    variables = types.variables(plan.typeParameters());
    reducerType = ParameterizedTypeName.get(JavaTypes.REDUCER, scope.stateType, scope.actionType);
    strictInstance = scope.identifiers.allocate("STRICT");
    strictFlag = scope.identifiers.allocate("strict");
  }

  private CodeBlock variableTags() {
    return JavaTypes.onlyTags(variables, "as in the state");
  }

  private boolean isGeneric() {
    return !variables.isEmpty();
  }

  public TypeSpec.Builder write() {
    TypeSpec.Builder type = JavaTypes.finalClass(plan);
    types.raise(plan.lints());
    type.addJavadoc(
        plan.broken()
            ? "Stands in for the reducer of {@link $T}, which has errors, so that only those are reported.\n"
            : "Reduces the state of {@link $T}, one arm for each action that it handles.\n",
        JavaTypes.link(plan.origin()));
    type.addJavadoc(variableTags());
    type.addTypeVariables(variables).addSuperinterface(reducerType);
    addInstances(type);
    if (plan.broken() || plan.hasInitialState()) {
      addInitialState(type);
    }
    CatalogWriter catalog = new CatalogWriter(types, plan.actionType(), scope.catalog);
    boolean catalogIsGeneric = !TypeMath.variables(plan.actionType()).isEmpty();
    type.addMethod(
        catalog
            .accessor()
            .addJavadoc("{@return every action that this reducer handles}\n")
            .addJavadoc(catalogIsGeneric ? variableTags() : CodeBlock.of(""))
            .addTypeVariables(catalogIsGeneric ? variables : List.of())
            .build());

    new ScopeWriter(scope).addTo(type);
    if (plan.hasGroups()) {
      type.addMethod(new GroupWriter(scope).write(dialect));
    }
    MethodSpec.Builder reduce =
        scope
            .step("reduce", scope.actionType)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC);
    if (plan.broken()) {
      type.addMethod(reduce.addCode(refusal()).build());
    } else {
      new SwitchWriter(scope, dialect.hasPatternSwitch()).addTo(type, reduce);
    }
    type.addMethod(unmatched());
    List<Plan.Entry> entries = new ArrayList<>();
    for (Plan.Arm arm : plan.arms()) {
      entries.add(arm.entry());
    }
    catalog.addField(type, entries, Literals::typeString);
    return type.addField(boolean.class, strictFlag, Modifier.PRIVATE, Modifier.FINAL);
  }

  private void addInstances(TypeSpec.Builder type) {
    String lenient = "For null or an unknown action, it returns the same state.\n";
    TypeName own = JavaTypes.parameterized(name, variables);
    TypeName shared =
        JavaTypes.parameterized(
            name,
            Collections.nCopies(variables.size(), WildcardTypeName.subtypeOf(ClassName.OBJECT)));
    String diamond = isGeneric() ? "<>" : "";
    FieldSpec.Builder instance =
        FieldSpec.builder(
                shared,
                "INSTANCE",
                isGeneric() ? Modifier.PRIVATE : Modifier.PUBLIC,
                Modifier.STATIC,
                Modifier.FINAL)
            .initializer("new $T$L(false)", name, diamond);
    if (isGeneric()) {
      type.addMethod(
          sharedInstance("instance", own, "INSTANCE")
              .addJavadoc("{@return the reducer} " + lenient)
              .addJavadoc(variableTags())
              .build());
    } else {
      instance.addJavadoc("The reducer. " + lenient);
    }
    type.addField(instance.build());
    type.addField(
        FieldSpec.builder(shared, strictInstance, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("new $T$L(true)", name, diamond)
            .build());
    type.addMethod(
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(boolean.class, strictFlag)
            .addCode("this.$1L = $1L;\n", strictFlag)
            .build());
    type.addMethod(
        sharedInstance("strict", reducerType, strictInstance)
            .addJavadoc("{@return a reducer that throws for null or an unknown action}\n")
            .addJavadoc(variableTags())
            .build());
  }

  private MethodSpec.Builder factory(String method, TypeName returned) {
    return MethodSpec.methodBuilder(method)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(variables)
        .returns(returned);
  }

  private MethodSpec.Builder sharedInstance(String method, TypeName returned, String field) {
    if (isGeneric()) {
      return factory(method, returned)
          .addAnnotation(JavaTypes.suppress(List.of("unchecked")))
          .addCode("return ($T) $L;\n", JavaTypes.parameterized(name, variables), field);
    }
    return factory(method, returned).addCode("return $L;\n", field);
  }

  private void addInitialState(TypeSpec.Builder type) {
    type.addMethod(
        factory("initialState", scope.stateType)
            .addJavadoc("{@return the state that a new store starts with}\n")
            .addJavadoc(variableTags())
            .addCode(plan.broken() ? refusal() : CodeBlock.of("return $L;\n", initialState()))
            .build());
    List<Type> arguments = TypeParameter.variables(plan.typeParameters());
    CodeBlock state =
        isGeneric()
            ? SliceCalls.initialStateOf(plan, arguments, types)
            : CodeBlock.of("initialState()");
    CodeBlock reducer =
        isGeneric() ? SliceCalls.instanceOf(plan, arguments, types) : CodeBlock.of("INSTANCE");
    type.addMethod(
        factory(
                "createStore",
                ParameterizedTypeName.get(JavaTypes.STORE, scope.stateType, scope.actionType))
            .addJavadoc("{@return a new store with this reducer and its initial state}\n")
            .addJavadoc(variableTags())
            .addCode("return $T.create($L, $L);\n", JavaTypes.STORE, reducer, state)
            .build());
  }

  private CodeBlock initialState() {
    Owner.Initial initial = plan.initial();
    if (initial != null) {
      String member =
          initial.member().name()
              + (initial.member().site().kind() == Site.Kind.METHOD ? "()" : "");
      CodeBlock value = CodeBlock.of("$T.$L", types.of(plan.origin()), member);
      return initial.type() instanceof Type.Primitive
          ? value
          : CodeBlock.of(
              "$T.requireNonNull($L,$W$L)",
              Objects.class,
              value,
              Literals.of("The initial state " + plan.origin() + "." + member + " is null."));
    }
    List<CodeBlock> states = new ArrayList<>();
    for (Plan.SliceCall slice : plan.slices()) {
      states.add(
          slice.rows() == null
              ? SliceCalls.initialStateOf(slice.reducer(), slice.typeArguments(), types)
              : noRows(slice));
    }
    return CodeBlock.of("new $T($Z$L)", scope.stateType, CodeBlock.join(states, ",$W"));
  }

  /** Spells out the type arguments, so that inference cannot lead to another constructor. */
  private CodeBlock noRows(Plan.SliceCall slice) {
    List<TypeName> arguments = types.of(((Type.Declared) slice.componentType()).arguments());
    return CodeBlock.of("$T.<$T, $T>of()", Map.class, arguments.get(0), arguments.get(1));
  }

  private static CodeBlock refusal() {
    return CodeBlock.of(
        "throw new $T(\"Fix the errors that Ductile reported, and build again.\");\n",
        IllegalStateException.class);
  }

  private MethodSpec unmatched() {
    String actionName = scope.identifiers.inner().allocate("name");
    return scope
        .step("unmatched", ClassName.OBJECT)
        .addModifiers(Modifier.PRIVATE)
        .beginControlFlow("if ($L)", strictFlag)
        .addCode(
            "$1T $2L = $3L == null ? \"null\" : $3L.getClass().getSimpleName();\n",
            String.class,
            actionName,
            scope.action)
        .addCode(
            "throw new $T(\"There is no action matching \" + $L + \".\");\n",
            IllegalArgumentException.class,
            actionName)
        .endControlFlow()
        .addCode("return $L;\n", scope.state)
        .build();
  }
}
