package dev.ductile.processor.read;

import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.UnresolvedException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Maps between type elements and the model's names. */
final class Names {
  final Memos memos;
  final SourceTrees trees;
  final GeneratedNames generated;
  final PlannedTypes planned;
  private final Elements elements;

  private final Set<String> sourceTypes;
  private final Map<TypeElement, TypeName> names = new HashMap<>();
  private final Map<TypeName, TypeElement> byName = new HashMap<>();

  Names(
      Elements elements,
      Set<String> sourceTypes,
      Memos memos,
      PlannedTypes planned,
      SourceTrees trees) {
    this.planned = planned;
    this.trees = trees;
    this.generated = new GeneratedNames(this, planned, trees);
    this.memos = memos;
    this.elements = elements;

    this.sourceTypes = sourceTypes;
  }

  TypeName of(TypeElement type) {
    TypeName name = names.get(type);
    if (name == null) {
      name = read(type);
      names.put(type, name);
      byName.put(name, type);
    }
    return name;
  }

  private TypeName read(TypeElement type) {
    TypeName enclosing = type.getEnclosingElement() instanceof TypeElement outer ? of(outer) : null;
    Set<Modifier> modifiers = type.getModifiers();
    TypeName.Access access = TypeName.Access.PACKAGE;
    if (modifiers.contains(Modifier.PUBLIC)) {
      access = TypeName.Access.PUBLIC;
    } else if (modifiers.contains(Modifier.PRIVATE)) {
      access = TypeName.Access.PRIVATE;
    }
    Set<String> lints = new HashSet<>(lintsOf(type));
    if (enclosing != null) {
      lints.addAll(enclosing.lints());
    }
    String packageName = elements.getPackageOf(type).getQualifiedName().toString();
    // Not getQualifiedName: the Eclipse compiler turns each $ of a nested type's name into a dot.
    String scope = enclosing == null ? packageName : enclosing.qualified();
    String qualified = (scope.isEmpty() ? "" : scope + ".") + type.getSimpleName();
    PlannedTypes.Entry entry = planned.find(qualified);
    return entry != null && planned.awaits(entry.name())
        ? entry.name()
        : new TypeName(qualified, packageName, enclosing, access, Set.copyOf(lints));
  }

  /** Returns the lint warnings that using a declaration raises. */
  Set<String> lintsOf(Element element) {
    if (!elements.isDeprecated(element)) {
      return Set.of();
    }
    boolean forRemoval =
        Mirrors.isTrue(Mirrors.find(element, "java.lang.Deprecated"), "forRemoval");
    return Set.of(forRemoval ? "removal" : "deprecation");
  }

  TypeElement element(TypeName name) {
    requireCurrent(name);
    TypeElement type = byName.get(name);
    if (type == null) {
      type = elements.getTypeElement(name.qualified());
    }
    if (type == null) {
      // If a planned type never comes, the reason is reported where it is generated.
      throw new UnresolvedException(name.qualified(), planned.find(name.qualified()) != null);
    }
    return type;
  }

  /** Keeps an earlier build's interface from being read, or its removed records would come back. */
  void requireCurrent(TypeName name) {
    if (planned.awaits(name)) {
      throw new UnresolvedException(name.outermost().qualified(), true);
    }
  }

  /** Finds a type as the module of {@code near} sees it, which spares a search of all modules. */
  @Nullable TypeElement find(String qualified, TypeName near) {
    ModuleElement module =
        elements.getModuleOf(element(planned.declarationOf(Site.of(near)).type()));
    TypeElement type =
        module == null
            ? elements.getTypeElement(qualified)
            : elements.getTypeElement(module, qualified);
    return type == null || type.asType().getKind() == TypeKind.ERROR ? null : type;
  }

  boolean isInSource(TypeName name) {
    return sourceTypes.contains(name.outermost().qualified());
  }

  /** Returns the class that {@code user} names, which may be planned, or null if it is unknown. */
  @Nullable TypeName classOf(TypeMirror type, TypeElement user) {
    if (!(type instanceof DeclaredType declared)) {
      return null;
    }
    return type.getKind() == TypeKind.ERROR
        ? generated.resolve(SourceTrees.Missing.of(declared).name(), user)
        : of((TypeElement) declared.asElement());
  }

  /** Whether this compilation generates the type. */
  boolean isPlanned(TypeName name) {
    return planned.find(name.qualified()) != null;
  }

  /** Returns the exception for something missing that {@code user} names. */
  UnresolvedException unresolved(Object missing, TypeElement user) {
    TypeName meant =
        missing instanceof TypeMirror type && type.getKind() == TypeKind.ERROR
            ? classOf(type, user)
            : null;
    return new UnresolvedException(
        meant == null ? missing.toString() : meant.qualified(),
        meant != null || isInSource(of(user)));
  }
}
