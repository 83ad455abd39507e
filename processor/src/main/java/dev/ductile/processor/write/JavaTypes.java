package dev.ductile.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;

/** Turns the model's types into JavaPoet's, and notes the lint warnings that naming them raises. */
public final class JavaTypes {
  static final ClassName ACTION_CATALOG = ClassName.get("dev.ductile", "ActionCatalog");
  static final ClassName DISPATCHER = ClassName.get("dev.ductile", "Dispatcher");
  static final ClassName DRAFTS = ClassName.get("dev.ductile.draft", "Drafts");
  static final ClassName DRAFT_SCOPE = ClassName.get("dev.ductile.draft", "DraftScope");
  static final ClassName GENERATED = ClassName.get("dev.ductile", "Generated");
  static final ClassName REDUCER = ClassName.get("dev.ductile", "Reducer");
  static final ClassName STORE = ClassName.get("dev.ductile", "Store");

  private final String packageName;
  private Set<String> hidden = Set.of();
  private final Set<String> lints = new TreeSet<>();

  private final Set<dev.ductile.processor.model.TypeName> named;

  JavaTypes(String packageName, Set<dev.ductile.processor.model.TypeName> named) {
    this.packageName = packageName;
    this.named = named;
  }

  /** Returns a converter whose warnings are suppressed on one member instead of the class. */
  JavaTypes forMember() {
    return new JavaTypes(packageName, named);
  }

  /**
   * Makes it write in full the types whose simple names mean inherited ones here, which JavaPoet
   * cannot know.
   */
  JavaTypes hiding(Set<String> simpleNames) {
    hidden = simpleNames;
    return this;
  }

  static TypeSpec.Builder finalClass(Plan plan) {
    return TypeSpec.classBuilder(plan.generated().simple()).addModifiers(Modifier.FINAL);
  }

  void raise(Set<String> more) {
    lints.addAll(more);
  }

  void waive(String lint) {
    lints.remove(lint);
  }

  /** Returns a {@code @SuppressWarnings} for all that was raised, if anything was. */
  List<AnnotationSpec> suppressions() {
    return lints.isEmpty() ? List.of() : List.of(suppress(lints));
  }

  static AnnotationSpec suppress(Collection<String> lints) {
    String names = '"' + String.join("\", \"", lints) + '"';
    return AnnotationSpec.builder(SuppressWarnings.class)
        .addMember("value", lints.size() == 1 ? "$L" : "{$L}", names)
        .build();
  }

  /** Returns a Javadoc tag for each type variable. */
  static CodeBlock tags(List<TypeVariableName> variables, String text) {
    CodeBlock.Builder tags = CodeBlock.builder();
    for (TypeVariableName variable : variables) {
      tags.add("@param <$L> $L\n", variable.name(), text);
    }
    return tags.build();
  }

  /** Returns the same tags, set off from the description before them. */
  static CodeBlock onlyTags(List<TypeVariableName> variables, String text) {
    return CodeBlock.of("$L$L", variables.isEmpty() ? "" : "\n", tags(variables, text));
  }

  /** Returns a name for Javadoc, where it raises no warning. */
  static ClassName link(dev.ductile.processor.model.TypeName name) {
    var enclosing = name.enclosing();
    return enclosing == null
        ? ClassName.get(name.packageName(), name.simple())
        : link(enclosing).nestedClass(name.simple());
  }

  ClassName of(dev.ductile.processor.model.TypeName name) {
    lints.addAll(name.lints());
    named.add(name.outermost());
    return hidden.contains(name.outermost().simple())
        ? ClassName.get("", name.qualified())
        : link(name);
  }

  TypeName of(Type type) {
    TypeName plain;
    if (type instanceof Type.Declared declared) {
      plain = declared(declared);
    } else if (type instanceof Type.Array array) {
      plain = ArrayTypeName.of(of(array.component()));
    } else if (type instanceof Type.Variable variable) {
      plain = TypeVariableName.get(variable.name());
    } else if (type instanceof Type.Wildcard wildcard) {
      TypeName bound = wildcard.bound() == null ? ClassName.OBJECT : of(wildcard.bound());
      plain =
          wildcard.isSuper()
              ? WildcardTypeName.supertypeOf(bound)
              : WildcardTypeName.subtypeOf(bound);
    } else {
      plain = of(TypeMath.boxed(type)).unbox();
    }
    List<AnnotationSpec> annotations = nameable(type.annotations());
    return annotations.isEmpty() ? plain : plain.annotated(annotations);
  }

  private TypeName declared(Type.Declared type) {
    if (type.raw()) {
      lints.add("rawtypes");
    }
    ClassName name = of(type.name());
    List<TypeName> arguments = of(type.arguments());
    if (type.outer() != null && declared(type.outer()) instanceof ParameterizedTypeName outer) {
      return outer.nestedClass(name.simpleName(), arguments);
    }
    return parameterized(name, arguments);
  }

  List<TypeName> of(List<Type> types) {
    List<TypeName> names = new ArrayList<>();
    for (Type type : types) {
      names.add(of(type));
    }
    return names;
  }

  static TypeName parameterized(ClassName name, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? name
        : ParameterizedTypeName.get(name, arguments.toArray(new TypeName[0]));
  }

  List<TypeVariableName> variables(List<TypeParameter> parameters) {
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameter parameter : parameters) {
      variables.add(
          TypeVariableName.get(parameter.name(), of(parameter.bounds()).toArray(new TypeName[0])));
    }
    return variables;
  }

  /** Returns a parameter for a component, with its nullness. */
  ParameterSpec parameter(Constructor.Component component, Type type, String name) {
    return ParameterSpec.builder(of(type), name)
        .addAnnotations(markers(component, Constructor.Marker::fitsParameters))
        .build();
  }

  List<AnnotationSpec> markers(
      Constructor.Component component, Predicate<Constructor.Marker> fits) {
    List<Annotation> annotations = new ArrayList<>();
    for (Constructor.Marker marker : component.markers()) {
      if (fits.test(marker)) {
        annotations.add(marker.annotation());
      }
    }
    return nameable(annotations);
  }

  /** Leaves out those that this package cannot name: the code means the same without them. */
  List<AnnotationSpec> nameable(List<Annotation> annotations) {
    List<AnnotationSpec> specs = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (annotation.mentioned().stream().allMatch(name -> name.barrierFrom(packageName) == null)) {
        specs.add(of(annotation));
      }
    }
    return specs;
  }

  AnnotationSpec of(Annotation annotation) {
    AnnotationSpec.Builder spec = AnnotationSpec.builder(of(annotation.type()));
    annotation.members().forEach((name, value) -> spec.addMember(name, value(value)));
    return spec.build();
  }

  private CodeBlock value(Object value) {
    if (value instanceof List<?> values) {
      return CodeBlock.of("{$L}", CodeBlock.join(values.stream().map(this::value).toList(), ", "));
    } else if (value instanceof Annotation nested) {
      return CodeBlock.of("$L", of(nested));
    } else if (value instanceof Annotation.EnumConstant constant) {
      return CodeBlock.of("$T.$L", of(constant.type()), constant.name());
    } else if (value instanceof Type type) {
      return CodeBlock.of(
          "$T.class", type instanceof Type.Declared declared ? of(declared.name()) : of(type));
    }
    return CodeBlock.of("$L", Literals.of(value));
  }
}
