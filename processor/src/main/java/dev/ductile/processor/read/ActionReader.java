package dev.ductile.processor.read;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads action records, and finds their homes. */
final class ActionReader {
  private final Names names;
  private final Hierarchy hierarchy;
  private final Modules modules;
  private final Map<TypeElement, ActionRecord> records = new HashMap<>();

  ActionReader(Names names, Hierarchy hierarchy, Modules modules) {
    this.names = names;
    this.hierarchy = hierarchy;
    this.modules = modules;
  }

  ActionRecord read(TypeElement record) {
    ActionRecord read = records.get(record);
    if (read == null) {
      Set<TypeElement> ancestors = hierarchy.sealedAncestors(record);
      List<TypeElement> families = new ArrayList<>();
      for (TypeElement ancestor : ancestors) {
        if (Mirrors.has(ancestor, Mirrors.ACTION)) {
          families.add(ancestor);
        }
      }
      read =
          new ActionRecord(
              names.of(record),
              !families.isEmpty() || Mirrors.has(record, Mirrors.ACTION),
              valueOf(record),
              Mirrors.isTrue(Mirrors.find(record, Mirrors.ACTION), "merges"),
              nearestPrefixes(families),
              new TypeReader(names, record).parameters(record.getTypeParameters()),
              hierarchy.interfacesOf(record),
              namesOf(families.isEmpty() ? plainHomes(record, ancestors) : families),
              record.getRecordComponents().size(),
              modules.isVisible(record));
      records.put(record, read);
    }
    return read;
  }

  private List<TypeName> namesOf(List<TypeElement> types) {
    List<TypeName> list = new ArrayList<>();
    for (TypeElement type : types) {
      list.add(names.of(type));
    }
    return List.copyOf(list);
  }

  private String valueOf(TypeElement type) {
    return new TypeReader(names, type).string(Mirrors.find(type, Mirrors.ACTION), "value");
  }

  private List<String> nearestPrefixes(List<TypeElement> families) {
    Map<TypeElement, String> prefixes = new LinkedHashMap<>();
    Set<TypeElement> farther = new HashSet<>();
    for (TypeElement family : families) {
      String prefix = valueOf(family);
      if (!prefix.isEmpty()) {
        prefixes.put(family, prefix);
        farther.addAll(hierarchy.sealedAncestors(family));
      }
    }
    prefixes.keySet().removeAll(farther);
    return List.copyOf(new LinkedHashSet<>(prefixes.values()));
  }

  /** Returns the homes of a record that lies under no {@code @Action} interface. */
  private List<TypeElement> plainHomes(TypeElement record, Set<TypeElement> ancestors) {
    if (!(record.getEnclosingElement() instanceof TypeElement first)) {
      return hierarchy.sealedParents(record);
    }
    TypeElement home = first;
    while (ancestors.contains(home) && home.getEnclosingElement() instanceof TypeElement outer) {
      home = outer;
    }
    return List.of(home);
  }

  List<TypeName> actionsOf(TypeElement home) {
    Set<TypeName> actions = new LinkedHashSet<>();
    Set<TypeElement> candidates = new LinkedHashSet<>();
    if (Hierarchy.isSealedInterface(home)) {
      addRecordsUnder(home, candidates);
    }
    addNestedActions(home, candidates);
    for (TypeElement candidate : candidates) {
      ActionRecord record = read(candidate);
      if (record.isAction() && record.homes().contains(names.of(home))) {
        actions.add(record.name());
      }
    }
    for (TypeElement candidate : handledTopLevelRecords(home)) {
      ActionRecord record = read(candidate);
      if (record.isLoose()) {
        actions.add(record.name());
      }
    }
    return List.copyOf(actions);
  }

  private void addRecordsUnder(TypeElement sealed, Set<TypeElement> found) {
    for (TypeName name : hierarchy.read(sealed).records()) {
      found.add(names.element(name));
    }
  }

  private void addNestedActions(TypeElement type, Set<TypeElement> found) {
    for (TypeElement nested : hierarchy.typesIn(type)) {
      if (nested.getKind() == ElementKind.RECORD && Mirrors.has(nested, Mirrors.ACTION)) {
        found.add(nested);
      }
      if (Hierarchy.isSealedInterface(nested)) {
        addNestedActions(nested, found);
      }
    }
  }

  /** Looks at the actions alone, so that a state that is generated later does not hold them up. */
  private List<TypeElement> handledTopLevelRecords(TypeElement owner) {
    List<TypeElement> found = new ArrayList<>();
    for (Object target : targetsOf(owner)) {
      if (!(target instanceof TypeMirror type) || type.getKind() == TypeKind.ERROR) {
        throw names.unresolved(String.valueOf(target), owner);
      }
      if (type instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement element
          && element.getKind() == ElementKind.RECORD
          && element.getNestingKind() == NestingKind.TOP_LEVEL) {
        found.add(element);
      }
    }
    return found;
  }

  /** Returns what an owner's wrappers and handlers name. It is no type if it is unresolved. */
  private static List<Object> targetsOf(TypeElement owner) {
    List<Object> targets = new ArrayList<>();
    if (owner.getKind() == ElementKind.RECORD) {
      for (RecordComponentElement component : owner.getRecordComponents()) {
        AnnotationValue via = Mirrors.member(Mirrors.find(component, Mirrors.SLICE), "via");
        if (via != null) {
          targets.add(via.getValue());
        }
      }
    }
    for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
      AnnotationMirror reduces = Mirrors.find(method, Mirrors.REDUCES);
      if (reduces == null || Mirrors.isTrue(reduces, "extra")) {
        continue;
      }
      List<AnnotationValue> listed = Mirrors.elements(Mirrors.member(reduces, "value"));
      for (AnnotationValue value : listed) {
        targets.add(value.getValue());
      }
      if (listed.isEmpty() && !method.getParameters().isEmpty()) {
        targets.add(method.getParameters().get(method.getParameters().size() - 1).asType());
      }
    }
    return targets;
  }
}
