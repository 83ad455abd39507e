package dev.ductile.processor.read;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Annotation;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Groups;
import dev.ductile.processor.model.Interface;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The {@link Program} as the compiler shows it in one round. */
public final class ElementProgram implements Program {

  private final ProcessingEnvironment environment;

  private final Sources sources;
  private final Names names;
  private final Modules modules;
  private final Hierarchy hierarchy;
  private final ActionReader actions;
  private final ConstructorReader constructors;
  private final Map<TypeName, Optional<Owner>> owners = new HashMap<>();
  private final Map<TypeName, List<TypeName>> homes = new HashMap<>();
  private final Map<String, Boolean> neighbours = new HashMap<>();

  private final OwnerReader.Extent extent;
  private final ElementGroups groups;

  private @Nullable Program outline;

  public ElementProgram(
      ProcessingEnvironment environment, Sources sources, PlannedTypes planned, Memos memos) {
    this(environment, sources, planned, memos, OwnerReader.Extent.WHOLE);
  }

  private ElementProgram(
      ProcessingEnvironment environment,
      Sources sources,
      PlannedTypes planned,
      Memos memos,
      OwnerReader.Extent extent) {
    this.extent = extent;
    Elements elements = environment.getElementUtils();
    this.environment = environment;

    this.sources = sources;
    names = new Names(elements, sources.types, memos, planned, SourceTrees.of(environment));
    modules = new Modules(elements, sources.modules);
    hierarchy = new Hierarchy(names, environment.getTypeUtils(), this::isFromClassFile);
    actions = new ActionReader(names, hierarchy, modules);
    constructors = new ConstructorReader(names, elements, environment.getTypeUtils());
    groups = new ElementGroups(environment, names, constructors, hierarchy);
  }

  /** Returns the round's types that are marked, or have members that are marked. */
  public List<TypeName> annotatedTypes(RoundEnvironment round) {
    return Discovery.annotatedAmong(round.getRootElements(), names);
  }

  /** Returns the top-level types being compiled. */
  public Set<String> sourceNames() {
    return sources.types;
  }

  /** Reads all that a source file says and its class files will not, so that the memos have it. */
  public void writeMemo(TypeElement topLevel) throws IOException {
    if (!isFromClassFile(topLevel) && !Mirrors.has(topLevel, Mirrors.GENERATED)) {
      memorize(topLevel);
      names.memos.save(names.of(topLevel), topLevel);
    }
  }

  private void memorize(TypeElement type) {
    TypeName name = names.of(type);
    Suppressions.memorize(type, names);
    ActionRecord record = recordNamed(name);
    if (record != null && (record.isAction() || isMarkedAsDraftable(name))) {
      constructorOf(name);
    }
    if (Hierarchy.isSealedInterface(type)) {
      interfaceNamed(name);
    }
    groups.memorize(name);
    ownerNamed(name);
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::memorize);
  }

  /** Returns the owners in a type's package, compiled ones too. It loads the whole package. */
  public List<TypeName> ownersBeside(TypeName type) {
    return Discovery.ownersAmong(
        environment.getElementUtils().getPackageOf(names.element(type)).getEnclosedElements(),
        names);
  }

  private boolean isFromClassFile(TypeElement type) {
    TypeName name = names.of(type);
    return names.isInSource(name)
        ? names.memos.isHandedOverCompiled(name)
        : !names.trees.exists(type);
  }

  @Override
  public boolean isOwner(TypeName name) {
    return !names.isPlanned(name) && OwnerReader.isOwner(names.element(name));
  }

  public TypeElement element(TypeName name) {
    return names.element(name);
  }

  /** Returns the element to show a diagnostic on. */
  public Element elementAt(Site site) {
    return Locator.find(site, names.element(site.type()), environment.getElementUtils());
  }

  @Override
  public @Nullable ActionRecord recordNamed(TypeName name) {
    TypeElement type = names.element(name);
    return type.getKind() == ElementKind.RECORD ? actions.read(type) : null;
  }

  @Override
  public @Nullable Interface interfaceNamed(TypeName name) {
    TypeElement type = names.element(name);
    return type.getKind() == ElementKind.INTERFACE ? hierarchy.read(type) : null;
  }

  @Override
  public @Nullable Owner ownerNamed(TypeName name) {
    Optional<Owner> owner = owners.get(name);
    if (owner == null) {
      owner = isOwner(name) ? Optional.of(ownerReader(name).read()) : Optional.empty();
      owners.put(name, owner);
    }
    return owner.orElse(null);
  }

  @Override
  public List<Owner> ancestorsOf(TypeName owner) {
    return ownerReader(owner).ancestors();
  }

  private OwnerReader ownerReader(TypeName owner) {
    return new OwnerReader(
        names, environment.getTypeUtils(), constructors, names.element(owner), extent);
  }

  @Override
  public Program outline() {
    if (outline == null) {
      outline =
          new ElementProgram(
              environment, sources, names.planned, names.memos, OwnerReader.Extent.WITHOUT_EXTRAS);
    }
    return outline;
  }

  @Override
  public boolean isOutline() {
    return extent != OwnerReader.Extent.WHOLE;
  }

  @Override
  public Groups groups() {
    return groups;
  }

  @Override
  public boolean isMarkedAsMerging(TypeName name) {
    return Mirrors.isTrue(Mirrors.find(names.element(name), Mirrors.ACTION), "merges");
  }

  @Override
  public boolean isStandIn(TypeName generated) {
    return names.planned.isStandIn(generated);
  }

  @Override
  public Site declarationOf(TypeName type) {
    return names.planned.declarationOf(Site.of(type));
  }

  /**
   * Returns the checksum of a class that an earlier build compiled into the output folder, or an
   * empty string.
   */
  public String checksumOfCompiled(TypeName generated, TypeName origin) {
    TypeElement earlier =
        ClassFiles.wasCompiledHere(generated, environment.getFiler())
            ? names.find(generated.qualified(), origin)
            : null;
    return earlier == null || !names.trees.isAbsent(earlier)
        ? ""
        : new TypeReader(names, earlier).string(Mirrors.find(earlier, Mirrors.GENERATED), "value");
  }

  @Override
  public Owner.Wrapper wrapperNamed(Type type) {
    return SliceReader.wrapper(type, names, environment.getTypeUtils());
  }

  @Override
  public List<TypeName> ownersAround(TypeName type) {
    List<TypeName> annotated =
        Discovery.ownersAmong(sources.elements(environment.getElementUtils()), names);

    annotated.addAll(ownersBeside(type));
    return List.copyOf(new TreeSet<>(annotated));
  }

  @Override
  public List<TypeName> recordsIn(TypeName type) {
    List<TypeName> records = new ArrayList<>();
    for (TypeElement nested : hierarchy.typesIn(names.element(type))) {
      if (nested.getKind() == ElementKind.RECORD) {
        records.add(names.of(nested));
      }
    }
    return records;
  }

  @Override
  public Set<TypeName> usedByMembersOf(TypeName type) {
    return Signatures.classesIn(names.element(type), names);
  }

  @Override
  public boolean isSilenced(Site site) {
    return Suppressions.covers(names.planned.declarationOf(site), names);
  }

  /** Whether the type is the class of a compact source file, or lies in one: it has no name. */
  public boolean isInCompactFile(TypeName name) {
    return name.packageName().isEmpty() && names.find(name.outermost().qualified(), name) == null;
  }

  /** Whether a source type has an annotation that is named like one of ours and was not found. */
  public boolean lacksAnImport() {
    return sources.elements(environment.getElementUtils()).stream()
        .anyMatch(names.trees::lacksAnImport);
  }

  @Override
  public List<TypeName> actionsOf(TypeName home) {
    return homes.computeIfAbsent(home, name -> actions.actionsOf(names.element(name)));
  }

  @Override
  public Constructor constructorOf(TypeName record) {
    Constructor planned = names.planned.constructorOf(record);
    return planned != null
        ? planned
        : names.memos.recall(
            record,
            "constructor",
            Constructor.class,
            () -> constructors.read(names.element(record)));
  }

  @Override
  public boolean hasSlices(TypeName name) {
    return SliceReader.hasSlices(names.element(name));
  }

  @Override
  public boolean isMarkedAsAction(TypeName name) {
    return Mirrors.has(names.element(name), Mirrors.ACTION);
  }

  @Override
  public boolean isMarkedAsDraftable(TypeName name) {
    return !names.isPlanned(name) && Mirrors.has(names.element(name), Mirrors.DRAFTABLE);
  }

  @Override
  public @Nullable TypeName recordMeantBy(String draft, TypeName user) {
    return names.generated.recordMeantBy(draft, user, sources.types);
  }

  @Override
  public @Nullable Annotation nullMarkingOf(TypeName name) {
    TypeElement type = names.element(name);
    return Nullness.markingOf(type, new TypeReader(names, type));
  }

  @Override
  public boolean isNullMarked(TypeName name) {
    return Nullness.isMarked(names.element(name));
  }

  @Override
  public boolean isInSource(TypeName name) {
    return names.isInSource(name);
  }

  @Override
  public Optional<Set<String>> importsOf(TypeName name) {
    return names.trees.importsOf(names.element(name));
  }

  @Override
  public Holder holderOf(TypeName generated, TypeName origin) {
    TypeElement existing = names.find(generated.qualified(), origin);
    if (existing == null) {
      return Holder.NOBODY;
    } else if (!Mirrors.has(existing, Mirrors.GENERATED)) {
      return Holder.USER;
    }
    return names.isInSource(generated) && !Mirrors.isEclipsesBuilder(environment.getFiler())
        ? Holder.EARLIER_BUILD_AS_SOURCE
        : Holder.EARLIER_BUILD;
  }

  @Override
  public boolean hasNeighbour(TypeName type, String simpleName) {
    String qualified =
        TypeName.topLevel(type.packageName(), simpleName, TypeName.Access.PACKAGE).qualified();
    return neighbours.computeIfAbsent(qualified, name -> names.find(name, type) != null);
  }

  @Override
  public boolean isInExportedPackage(TypeName name) {
    return modules.isExportedToAll(names.element(name));
  }
}
