package dev.ductile.processor.plan;

import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Plan.Drafted;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans a record's draft: which components have drafts of their own, and of what types. */
public final class DraftPlanner {
  private static final TypeName LIST_DRAFT = library("ListDraft");
  private static final TypeName MAP_DRAFT = library("MapDraft");
  private static final Set<String> CLASHING = Set.of("toRecord", "equals");

  /** Other annotations, such as those for validation, speak of a value and not of its draft. */
  private static final Set<String> NULLNESS = Set.of("Nullable", "NonNull");

  private final Program program;
  private final TypeName record;
  private final Constructor constructor;

  public DraftPlanner(Program program, TypeName record) {
    this.program = program;
    this.record = record;
    this.constructor = program.constructorOf(record);
  }

  private static TypeName library(String simpleName) {
    return TypeName.topLevel("dev.ductile.draft", simpleName, TypeName.Access.PUBLIC);
  }

  public Constructor constructor() {
    return constructor;
  }

  /** Plans the draft with these components. With any left out, it only stands in. */
  public Plan.Draft draft(List<Constructor.Component> components) {
    Set<String> taken = new HashSet<>(CLASHING);
    constructor.components().forEach(component -> taken.add(component.name()));
    List<Plan.Field> fields = new ArrayList<>();
    for (Constructor.Component component : components) {
      String accessor = component.name();
      if (CLASHING.contains(accessor)) {
        while (!taken.add(accessor)) {
          accessor += "_";
        }
      }
      fields.add(new Plan.Field(component, accessor, drafted(component.type())));
    }
    boolean broken = fields.size() < constructor.components().size();
    return new Plan.Draft(Naming.draft(record), record, constructor, List.copyOf(fields), broken);
  }

  private @Nullable Drafted drafted(Type type) {
    if (!(type instanceof Type.Declared declared)
        || declared.raw()
        || declared.arguments().stream().anyMatch(Type.Wildcard.class::isInstance)) {
      return null;
    }
    return switch (declared.name().qualified()) {
      case "java.util.Set" -> new Drafted(Drafted.Kind.SET, declared, null);
      case "java.util.List" -> collection(Drafted.Kind.LIST, declared, LIST_DRAFT);
      case "java.util.Map" -> collection(Drafted.Kind.MAP, declared, MAP_DRAFT);
      default ->
          hasDraft(declared.name())
              ? new Drafted(
                  Drafted.Kind.RECORD,
                  draftType(declared, Naming.draft(declared.name()), declared.arguments()),
                  null)
              : null;
    };
  }

  private Drafted collection(Drafted.Kind kind, Type.Declared type, TypeName draft) {
    List<Type> arguments = new ArrayList<>(type.arguments());
    Drafted element = drafted(arguments.get(arguments.size() - 1));
    if (element == null) {
      return new Drafted(kind, type, null);
    }
    arguments.add(element.draft());
    return new Drafted(kind, draftType(type, draft, arguments), element);
  }

  private static Type.Declared draftType(Type.Declared value, TypeName name, List<Type> arguments) {
    List<Annotation> nullness = new ArrayList<>(value.annotations());
    nullness.removeIf(annotation -> !NULLNESS.contains(annotation.type().simple()));
    return new Type.Declared(name, null, List.copyOf(arguments), false, List.copyOf(nullness));
  }

  private boolean hasDraft(TypeName type) {
    if (!program.isMarkedAsDraftable(type)
        || program.recordNamed(type) == null
        || type.barrierFrom(record.packageName()) != null) {
      return false;
    }
    Program.Holder holder = program.holderOf(Naming.draft(type), record);
    return program.isInSource(type)
        ? holder != Program.Holder.USER
        : holder == Program.Holder.EARLIER_BUILD;
  }
}
