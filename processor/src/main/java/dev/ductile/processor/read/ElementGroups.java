package dev.ductile.processor.read;

import dev.ductile.processor.model.Group;
import dev.ductile.processor.model.Groups;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The {@link Groups} as the compiler shows them in one round. */
final class ElementGroups implements Groups {
  private static final String HAS_GROUP = "has a group";

  private final Names names;
  private final Types types;
  private final ConstructorReader constructors;
  private final Hierarchy hierarchy;
  private final ParentReader parents;
  private final Map<TypeName, Map<TypeName, Site>> records = new HashMap<>();
  private final Map<TypeName, Owner> members = new HashMap<>();

  ElementGroups(
      ProcessingEnvironment environment,
      Names names,
      ConstructorReader constructors,
      Hierarchy hierarchy) {
    this.names = names;
    this.types = environment.getTypeUtils();
    this.constructors = constructors;
    this.hierarchy = hierarchy;
    this.parents = new ParentReader(names, environment.getElementUtils(), types);
  }

  private GroupReader reader(TypeName owner) {
    return new GroupReader(names, names.element(owner));
  }

  /** Reads an owner's group, so that the memos have it. */
  void memorize(TypeName type) {
    if (existsFor(type)) {
      of(type);
      names.memos.recallFlag(type, HAS_GROUP, true);
    }
  }

  @Override
  public Map<TypeName, Site> recordsOf(TypeName owner) {
    return records.computeIfAbsent(
        owner, name -> names.isPlanned(name) ? Map.of() : reader(name).records());
  }

  @Override
  public Owner membersOf(TypeName owner) {
    return members.computeIfAbsent(
        owner,
        name ->
            new OwnerReader(
                    names,
                    types,
                    constructors,
                    names.element(name),
                    OwnerReader.Extent.ACTIONS_ONLY)
                .read());
  }

  @Override
  public Group of(TypeName owner) {
    return reader(owner).read(constructors, hierarchy, parents);
  }

  @Override
  public List<Site> misplacedIn(TypeName type) {
    return reader(type).misplaced();
  }

  @Override
  public boolean isMarked(TypeName type) {
    return Mirrors.has(names.element(type), Mirrors.ACTION_GROUP);
  }

  @Override
  public boolean hasParameterNames(TypeName owner) {
    return names.memos.isHandedOverCompiled(owner)
        ? names.memos.recallFlag(owner, HAS_GROUP, false)
        : names.isInSource(owner) && !names.trees.isAbsent(names.element(owner));
  }

  @Override
  public Group.@Nullable Mismatch mismatchIn(TypeName owner) {
    TypeName generated = Naming.actions(owner);
    return existsFor(owner) && names.isPlanned(generated) && !names.planned.isStandIn(generated)
        ? reader(owner).mismatch(types)
        : null;
  }

  @Override
  public boolean isWrapper(TypeName record) {
    TypeElement owner =
        record.enclosing() == null ? null : names.generated.ownerOf(record.enclosing());
    Site source = owner == null ? null : recordsOf(names.of(owner)).get(record);
    return source != null && source.kind() == Site.Kind.COMPONENT;
  }
}
