package dev.ductile.processor.read;

import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Group;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads one class's {@code @Action} methods and slices, before its interface exists. */
final class GroupReader {
  private final Names names;
  private final TypeElement owner;
  private final TypeName name;

  GroupReader(Names names, TypeElement owner) {
    this.names = names;
    this.owner = owner;
    this.name = names.of(owner);
  }

  /** An annotation on a component is copied to its accessor, which is no such method. */
  static boolean isActionMethod(Element member, TypeElement type) {
    if (member.getKind() != ElementKind.METHOD || !Mirrors.has(member, Mirrors.ACTION)) {
      return false;
    }
    for (RecordComponentElement component : SliceReader.componentsOf(type)) {
      if (component.getSimpleName().equals(member.getSimpleName())
          && Mirrors.has(component, Mirrors.ACTION)) {
        return !((ExecutableElement) member).getParameters().isEmpty();
      }
    }
    return true;
  }

  static List<ExecutableElement> methodsOf(TypeElement type) {
    List<ExecutableElement> methods =
        new ArrayList<>(ElementFilter.methodsIn(type.getEnclosedElements()));
    methods.removeIf(method -> !isActionMethod(method, type));
    return methods;
  }

  static boolean isWrapped(RecordComponentElement component) {
    AnnotationMirror slice = Mirrors.find(component, Mirrors.SLICE);
    return slice != null
        && Mirrors.member(slice, "via") == null
        && Mirrors.has(component, Mirrors.ACTION);
  }

  /** Returns the parameters after the state. */
  static List<? extends VariableElement> componentsOf(ExecutableElement method, TypeElement owner) {
    List<? extends VariableElement> parameters = method.getParameters();
    return MemberReader.isStatic(method, owner) && !parameters.isEmpty()
        ? parameters.subList(1, parameters.size())
        : parameters;
  }

  /** Returns the slices, and then the methods, that records are generated for. */
  private Map<Site, Element> members() {
    Map<Site, Element> members = new LinkedHashMap<>();
    for (RecordComponentElement component : SliceReader.componentsOf(owner)) {
      if (isWrapped(component)) {
        members.put(Site.component(name, component.getSimpleName().toString()), component);
      }
    }
    Map<String, Integer> overloads = new HashMap<>();
    for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
      String methodName = method.getSimpleName().toString();
      int ordinal = overloads.getOrDefault(methodName, 0);
      overloads.put(methodName, ordinal + 1);
      if (isActionMethod(method, owner)) {
        members.put(new Site(name, Site.Kind.METHOD, methodName, ordinal), method);
      }
    }
    return members;
  }

  /**
   * Returns the records to generate, in order. Of two members that would share one, the first has
   * it.
   */
  Map<TypeName, Site> records() {
    Map<TypeName, Site> records = new LinkedHashMap<>();
    members()
        .forEach(
            (site, member) ->
                records.putIfAbsent(
                    Naming.action(site)
                        .withLints(
                            site.kind() == Site.Kind.METHOD ? names.lintsOf(member) : Set.of()),
                    site));
    return Collections.unmodifiableMap(records);
  }

  List<Site> misplaced() {
    List<Site> sites = new ArrayList<>();
    for (RecordComponentElement component : SliceReader.componentsOf(owner)) {
      if (Mirrors.has(component, Mirrors.ACTION) && !isWrapped(component)) {
        sites.add(Site.component(name, component.getSimpleName().toString()));
      }
    }
    return sites;
  }

  Group read(ConstructorReader constructors, Hierarchy hierarchy, ParentReader parents) {
    TypeReader reader = TypeReader.ahead(names, owner);
    AnnotationMirror group = Mirrors.find(owner, Mirrors.ACTION_GROUP);

    List<Group.Member> members = new ArrayList<>();
    for (var entry : members().entrySet()) {
      AnnotationMirror action = Mirrors.find(entry.getValue(), Mirrors.ACTION);
      members.add(
          new Group.Member(
              entry.getKey(),
              reader.string(action, "value"),
              Mirrors.isTrue(action, "merges"),
              Mirrors.has(entry.getValue(), Mirrors.REDUCES),
              entry.getValue() instanceof ExecutableElement method
                  ? constructorOf(method, entry.getKey(), constructors)
                  : null));
    }
    List<TypeName> joiners = new ArrayList<>();
    addJoiners(owner, hierarchy, joiners);
    return new Group(
        reader.string(group, "prefix"),
        parents.parentOf(owner, group),
        List.copyOf(members),
        List.copyOf(joiners));
  }

  /** A class file may have lost the parameters' names, which are in stored data. */
  private Constructor constructorOf(
      ExecutableElement method, Site site, ConstructorReader constructors) {
    return names.memos.recall(
        name, "action " + site.member(), Constructor.class, () -> constructors.read(method, owner));
  }

  private void addJoiners(TypeElement outer, Hierarchy hierarchy, List<TypeName> joiners) {
    for (TypeElement nested : hierarchy.typesIn(outer)) {
      for (TypeMirror supertype : nested.getInterfaces()) {
        if (Naming.actions(name).equals(names.classOf(supertype, nested))) {
          joiners.add(names.of(nested));
        }
      }
      addJoiners(nested, hierarchy, joiners);
    }
  }

  /**
   * Compares the records that the compiler shows now with what was written, and with the methods.
   */
  Group.@Nullable Mismatch mismatch(Types types) {
    Map<TypeName, TypeElement> records = new HashMap<>();
    for (TypeElement record :
        ElementFilter.typesIn(names.element(Naming.actions(name)).getEnclosedElements())) {
      records.put(names.of(record), record);
    }
    for (var member : members().entrySet()) {
      TypeElement record = records.get(Naming.action(member.getKey()));
      Constructor written = names.planned.constructorOf(Naming.action(member.getKey()));
      if (record == null || written == null) {
        return new Group.Mismatch(member.getKey(), false);
      }
      List<? extends RecordComponentElement> shown = SliceReader.componentsOf(record);
      if (shown.size() != written.components().size()) {
        return new Group.Mismatch(member.getKey(), true);
      } else if (member.getValue() instanceof ExecutableElement method
          && !haveTheSameClasses(componentsOf(method, owner), shown, types)) {
        return new Group.Mismatch(member.getKey(), false);
      }
    }
    return null;
  }

  private static boolean haveTheSameClasses(
      List<? extends Element> parameters, List<? extends Element> components, Types types) {
    for (int i = 0; i < parameters.size() && i < components.size(); i++) {
      TypeMirror parameter = parameters.get(i).asType();
      TypeMirror component = components.get(i).asType();
      if (parameter.getKind() == TypeKind.DECLARED
          && component.getKind() == TypeKind.DECLARED
          && !types.asElement(parameter).equals(types.asElement(component))) {
        return false;
      }
    }
    return parameters.size() == components.size();
  }
}
