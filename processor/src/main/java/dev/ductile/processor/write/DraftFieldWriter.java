package dev.ductile.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Plan.Drafted;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes what a draft has for one component: fields, a getter and a setter. */
final class DraftFieldWriter {
  /** Besides a type variable, these can hold a collection draft. */
  private static final Set<String> MAY_BE_A_DRAFT =
      Set.of(
          "java.lang.Object",
          "java.lang.Iterable",
          "java.io.Serializable",
          "java.util.Collection",
          "java.util.SequencedCollection",
          "java.util.List",
          "java.util.Set",
          "java.util.Map");

  private final Plan.Field plan;
  private final @Nullable Drafted drafted;
  private final JavaTypes types;
  private final DraftNames names;
  private final Type type;
  private final String field;
  private final String draftField;

  DraftFieldWriter(Plan.Field plan, JavaTypes types, DraftNames names) {
    this.plan = plan;
    this.drafted = plan.drafted();
    this.types = types;
    this.names = names;
    this.type = plan.component().type();
    this.field = names.valueOf(plan.component());
    this.draftField = drafted == null ? "" : names.identifiers.allocate(field + "Draft");
  }

  Constructor.Component component() {
    return plan.component();
  }

  void addTo(TypeSpec.Builder draft, TypeName draftType, boolean varargs) {
    types.raise(component().lints());
    draft.addField(types.of(type), field, Modifier.PRIVATE);
    if (drafted != null) {
      draft.addField(types.of(drafted.draft()), draftField, Modifier.PRIVATE);
    }
    draft.addMethod(getter()).addMethod(setter(draftType).varargs(varargs).build());
  }

  CodeBlock initialization() {
    return CodeBlock.of("$L = $L.$L();\n", field, names.base, component().name());
  }

  private MethodSpec getter() {
    MethodSpec.Builder getter =
        MethodSpec.methodBuilder(plan.accessor())
            .addAnnotations(types.markers(component(), Constructor.Marker::fitsMethods))
            .addModifiers(Modifier.PUBLIC);
    if (drafted == null) {
      return getter
          .addJavadoc("{@return the value of {@code $L}}\n", component().name())
          .returns(types.of(type))
          .addCode("return $L;\n", field)
          .build();
    }
    getter
        .addJavadoc("{@return the draft of {@code $L}, which may be changed}\n", component().name())
        .returns(types.of(drafted.draft()))
        .beginControlFlow("if ($L == null && $L != null)", draftField, field);
    if (drafted.element() != null) {
      getter.addCode(
          "// A local, so that the collection does not keep this draft alive.\nvar $1L = this.$1L;\n",
          names.scope);
    }
    return getter
        .addCode("$L =$W$L;\n", draftField, draftOf(drafted, field, names.identifiers.inner()))
        .endControlFlow()
        .addCode("return $L;\n", draftField)
        .build();
  }

  private CodeBlock draftOf(Drafted drafted, String value, Identifiers locals) {
    if (drafted.kind() == Drafted.Kind.RECORD) {
      Type plain = TypeMath.boxed(drafted.draft());
      return CodeBlock.of("new $T($L, $L)", types.of(plain), value, names.scope);
    }
    String factory = drafted.kind().name().toLowerCase(Locale.ROOT);
    Drafted element = drafted.element();
    if (element == null) {
      return CodeBlock.of("$L.$L($L)", names.scope, factory, value);
    }
    boolean isRecord = element.kind() == Drafted.Kind.RECORD;
    String each =
        locals.allocate(isRecord ? "each" : element.kind().name().toLowerCase(Locale.ROOT));
    return CodeBlock.of(
        "$L.$L($L, $L -> $L,$W$L)",
        names.scope,
        factory,
        value,
        each,
        draftOf(element, each, locals),
        isRecord
            ? CodeBlock.of("$T::toRecord", types.of(element.draft().name()))
            : CodeBlock.of("$L::valueOf", names.scope));
  }

  private MethodSpec.Builder setter(TypeName draftType) {
    boolean mayBeADraft =
        type instanceof Type.Variable
            || (type instanceof Type.Declared declared
                && MAY_BE_A_DRAFT.contains(declared.name().qualified()));
    MethodSpec.Builder setter =
        MethodSpec.methodBuilder(plan.accessor())
            .addJavadoc(
                "Sets {@code $L}.\n\n@param $L the new value\n@return this draft\n",
                component().name(),
                field)
            .addModifiers(Modifier.PUBLIC)
            .returns(draftType)
            .addParameter(types.parameter(component(), type, field))
            .addCode("$L.requireOpen();\n", names.scope)
            .beginControlFlow("if ($L)", differs())
            .addCode(
                "this.$L = $L;\n",
                field,
                mayBeADraft ? names.scope + ".take(" + field + ")" : field)
            .addCode("$L = true;\n", names.changed)
            .endControlFlow();
    if (drafted != null) {
      setter.addCode("$L = null;\n", draftField);
    }
    return setter.addCode("return this;\n");
  }

  private CodeBlock differs() {
    if (!(type instanceof Type.Primitive)) {
      return CodeBlock.of("$1L.differs(this.$2L, $2L)", names.scope, field);
    }
    return TypeMath.isFloating(type)
        ? CodeBlock.of("$1T.compare(this.$2L, $2L) != 0", Double.class, field)
        : CodeBlock.of("this.$1L != $1L", field);
  }

  /** Returns the code that takes over what the component's draft has become. */
  CodeBlock settling() {
    if (drafted == null) {
      return CodeBlock.of("");
    }
    CodeBlock value =
        drafted.kind() == Drafted.Kind.RECORD
            ? CodeBlock.of("$L.toRecord()", draftField)
            : CodeBlock.of("$L.valueOf($L)", names.scope, draftField);
    return CodeBlock.builder()
        .beginControlFlow("if ($L != null)", draftField)
        .add("$T $L = $L;\n", types.of(TypeMath.boxed(type)), names.value, value)
        .add("$L |= $L != $L;\n", names.changed, names.value, field)
        .add("$L = $L;\n", field, names.value)
        .endControlFlow()
        .build();
  }
}
