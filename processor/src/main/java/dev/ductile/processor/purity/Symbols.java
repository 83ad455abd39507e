package dev.ductile.processor.purity;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Questions to javac about names and types. */
final class Symbols {
  final Trees trees;
  private final Elements elements;
  private final Map<TypeElement, Map<String, TypeElement>> supertypes = new HashMap<>();

  Symbols(Trees trees, Elements elements) {
    this.trees = trees;
    this.elements = elements;
  }

  /** Returns null for what names nothing, or does not compile. */
  @Nullable Element elementAt(TreePath path) {
    return trees.getElement(path);
  }

  static String nameOf(Element element) {
    return element.getSimpleName().toString();
  }

  /** Returns the qualified name of a class type, and an empty string for any other type. */
  static String nameOf(@Nullable TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement named
        ? named.getQualifiedName().toString()
        : "";
  }

  static TypeElement ownerOf(Element member) {
    Element owner = Objects.requireNonNull(member.getEnclosingElement());
    return owner instanceof TypeElement type ? type : ownerOf(owner);
  }

  static boolean isStatic(Element member) {
    return member.getModifiers().contains(Modifier.STATIC);
  }

  static boolean isMarked(@Nullable Element element, String annotation) {
    if (element != null) {
      for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
        if (nameOf(mirror.getAnnotationType()).equals(annotation)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean isGenerated(@Nullable Element type) {
    return isMarked(type, "dev.ductile.Generated");
  }

  static boolean isComponentAccessor(ExecutableElement method) {
    for (RecordComponentElement component : ownerOf(method).getRecordComponents()) {
      if (component.getSimpleName().equals(method.getSimpleName())) {
        return method.getParameters().isEmpty();
      }
    }
    return false;
  }

  /** Returns whether a name is like {@code getTitle}, for the prefix {@code get}. */
  static boolean isProperty(String prefix, String name) {
    return name.startsWith(prefix)
        && name.length() > prefix.length()
        && Character.isUpperCase(name.charAt(prefix.length()));
  }

  /** Returns a type and all above it, by qualified name. */
  Map<String, TypeElement> supertypesOf(TypeElement type) {
    Map<String, TypeElement> all = supertypes.get(type);
    if (all == null) {
      all = new HashMap<>();
      supertypes.put(type, all);
      all.put(type.getQualifiedName().toString(), type);
      List<TypeMirror> direct = new ArrayList<>(type.getInterfaces());
      direct.add(type.getSuperclass());
      for (TypeMirror each : direct) {
        if (each instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement parent) {
          all.putAll(supertypesOf(parent));
        }
      }
    }
    return all;
  }

  /** Returns whether the JDK declares a method, itself or in a supertype of its class. */
  boolean isFromJdk(ExecutableElement method) {
    TypeElement owner = ownerOf(method);
    if (owner.getQualifiedName().toString().startsWith("java.")) {
      return true;
    }
    for (Map.Entry<String, TypeElement> parent : supertypesOf(owner).entrySet()) {
      if (parent.getKey().startsWith("java.util.")) {
        for (Element member : parent.getValue().getEnclosedElements()) {
          if (member instanceof ExecutableElement inherited
              && elements.overrides(method, inherited, owner)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns whether a declaration around this place has {@code @SuppressWarnings("ductile")}. */
  boolean isSuppressed(TreePath place) {
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof MethodTree || tree instanceof ClassTree || tree instanceof VariableTree) {
        Element element = elementAt(path);
        SuppressWarnings suppressed =
            isMarked(element, "java.lang.SuppressWarnings") && element != null
                ? element.getAnnotation(SuppressWarnings.class)
                : null;
        if (suppressed != null && Arrays.asList(suppressed.value()).contains("ductile")) {
          return true;
        }
      }
    }
    return false;
  }
}
