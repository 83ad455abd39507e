package dev.ductile.processor.read;

import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads interfaces: what lies above and below them. */
final class Hierarchy {
  private final Names names;
  private final Types types;
  private final Predicate<TypeElement> isFromClassFile;
  private final Map<TypeElement, Interface> interfaces = new HashMap<>();
  private final Map<TypeElement, Interface.Permitted> permitted = new HashMap<>();
  private final Map<TypeElement, Integer> positions = new HashMap<>();

  Hierarchy(Names names, Types types, Predicate<TypeElement> isFromClassFile) {
    this.isFromClassFile = isFromClassFile;
    this.names = names;
    this.types = types;
  }

  static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }

  /** Returns the types declared in one, in order. javac writes them to a class file backwards. */
  List<TypeElement> typesIn(TypeElement outer) {
    List<TypeElement> nested = new ArrayList<>(ElementFilter.typesIn(outer.getEnclosedElements()));
    if (nested.size() > 1 && !Mirrors.isFromEclipse(outer) && isFromClassFile.test(outer)) {
      Collections.reverse(nested);
    }
    return nested;
  }

  Interface read(TypeElement type) {
    Interface read = interfaces.get(type);
    if (read == null) {
      read =
          new Interface(
              names.of(type),
              isSealedInterface(type),
              new TypeReader(names, type).parameters(type.getTypeParameters()),
              interfacesOf(type).keySet(),
              () -> permitted.computeIfAbsent(type, this::permittedBy));
      interfaces.put(type, read);
    }
    return read;
  }

  private Interface.Permitted permittedBy(TypeElement type) {
    Set<TypeName> records = new LinkedHashSet<>();
    Set<TypeName> strays = new LinkedHashSet<>();
    if (isSealedInterface(type)) {
      collectPermitted(type, new HashSet<>(), records, strays);
    }
    return new Interface.Permitted(List.copyOf(records), List.copyOf(strays));
  }

  /** Returns all interfaces of a type, nearest first, in terms of its own type parameters. */
  Map<TypeName, Type.Declared> interfacesOf(TypeElement type) {
    TypeReader reader = new TypeReader(names, type);
    Map<TypeName, Type.Declared> found = new LinkedHashMap<>();
    Deque<TypeMirror> queue = new ArrayDeque<>(type.getInterfaces());
    while (!queue.isEmpty()) {
      TypeMirror next = queue.remove();
      TypeElement element = reader.element(next);
      if (element.getKind() == ElementKind.INTERFACE && !found.containsKey(names.of(element))) {
        found.put(names.of(element), reader.declared((DeclaredType) next));
        // directSupertypes leaves out unresolved ones.
        TypeReader inherited = new TypeReader(names, element);
        for (TypeMirror supertype : element.getInterfaces()) {
          inherited.element(supertype);
        }
        queue.addAll(types.directSupertypes(next));
      }
    }
    return Collections.unmodifiableMap(found);
  }

  /** Returns the sealed interfaces that a type lies under with nothing unsealed between. */
  Set<TypeElement> sealedAncestors(TypeElement type) {
    Set<TypeElement> found = new LinkedHashSet<>();
    Deque<TypeElement> queue = new ArrayDeque<>(List.of(type));
    while (!queue.isEmpty()) {
      for (TypeElement parent : sealedParents(queue.remove())) {
        if (found.add(parent)) {
          queue.add(parent);
        }
      }
    }
    return found;
  }

  List<TypeElement> sealedParents(TypeElement type) {
    TypeReader reader = new TypeReader(names, type);
    List<TypeElement> parents = new ArrayList<>();
    for (TypeMirror supertype : type.getInterfaces()) {
      TypeElement parent = reader.element(supertype);
      if (isSealedInterface(parent)) {
        parents.add(parent);
      }
    }
    return parents;
  }

  private void collectPermitted(
      TypeElement type, Set<TypeElement> visited, Set<TypeName> records, Set<TypeName> strays) {
    for (TypeElement subtype : permittedInOrder(type)) {
      if (subtype.getKind() == ElementKind.RECORD) {
        records.add(names.of(subtype));
      } else if (!isSealedInterface(subtype)) {
        strays.add(names.of(subtype));
      } else if (visited.add(subtype)) {
        collectPermitted(subtype, visited, records, strays);
      }
    }
  }

  /**
   * Without a permits clause, javac lists subtypes as it happens to meet them, which depends on the
   * order of the source files. So nested types go by their place in the source. Top-level types
   * keep the compiler's order only if all are public, since then there must be a clause.
   */
  private List<TypeElement> permittedInOrder(TypeElement type) {
    TypeReader reader = new TypeReader(names, type);
    ParentReader.requireChildrenOf(type, names);

    TypeName own = names.of(type).outermost();
    Map<TypeName, List<TypeElement>> byOutermost = new LinkedHashMap<>();
    byOutermost.put(own, new ArrayList<>());
    boolean allPublic = true;
    for (TypeMirror mirror : type.getPermittedSubclasses()) {
      TypeElement subtype = reader.element(mirror);
      TypeName outermost = names.of(subtype).outermost();
      allPublic &= outermost.equals(own) || outermost.isPublic();
      byOutermost.computeIfAbsent(outermost, name -> new ArrayList<>()).add(subtype);
    }
    List<TypeElement> ordered = new ArrayList<>();
    for (List<TypeElement> group :
        (allPublic ? byOutermost : new TreeMap<>(byOutermost)).values()) {
      group.sort((a, b) -> Arrays.compare(pathOf(a), pathOf(b)));
      ordered.addAll(group);
    }
    return ordered;
  }

  /** Returns the type's position among its siblings, after that of each type around it. */
  private int[] pathOf(TypeElement type) {
    if (!(type.getEnclosingElement() instanceof TypeElement outer)) {
      return new int[0];
    }
    if (!positions.containsKey(type)) {
      List<TypeElement> siblings = typesIn(outer);
      for (int i = 0; i < siblings.size(); i++) {
        positions.put(siblings.get(i), i);
      }
    }
    int[] outerPath = pathOf(outer);
    int[] path = Arrays.copyOf(outerPath, outerPath.length + 1);
    path[outerPath.length] = positions.getOrDefault(type, 0);
    return path;
  }
}
