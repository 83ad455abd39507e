package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.graph.Contents;
import dev.ductile.processor.graph.Graph;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.messages.ActionMessages;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
import dev.ductile.processor.model.Constructor;
import dev.ductile.processor.model.Group;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import dev.ductile.processor.plan.ActionsPlanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks an owner's {@code @Action} methods and slices, and has its interface planned from those
 * that pass.
 */
public final class GroupCheck {
  private static final Set<String> NO_COMPONENTS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private final Program outline;
  private final Graph graph;
  private final Owner owner;
  private final Group group;
  private final TypeName generated;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Visibility visibility;
  private final boolean boundsAreNameable;
  private final State state;
  private final ActionsPlanner planner;
  private final Map<TypeName, Site> records;
  private final Map<Site, Owner.Handler> handlers = new HashMap<>();
  private final ParentRules parent;

  public GroupCheck(Program program, TypeName name) {
    outline = program.outline();
    graph = new Graph(outline);
    owner = program.groups().membersOf(name);
    group = program.groups().of(name);
    generated = Naming.actions(name);
    visibility = new Visibility(name.packageName(), errors);
    State declared = State.of(owner);
    boundsAreNameable = visibility.check(declared.parameters(), Site.of(name));
    state = boundsAreNameable ? declared : State.UNKNOWN;
    planner = new ActionsPlanner(state);
    records = program.groups().recordsOf(name);
    owner.handlers().forEach(handler -> handlers.put(handler.site(), handler));
    parent = new ParentRules(name, group.parent(), errors);
  }

  /** Reports the annotations on a type that generate nothing. */
  public static void checkPlacement(Program program, TypeName type, List<Diagnostic> errors) {
    List<Site> misplaced = program.groups().misplacedIn(type);
    misplaced.forEach(component -> errors.add(GroupMessages.misplacedOnAComponent(component)));
    if (program.groups().isMarked(type)
        && !program.groups().existsFor(type)
        && misplaced.isEmpty()) {
      errors.add(GroupMessages.groupWithoutActions(type));
    }
  }

  public Checked<Plan.Actions> actions() {
    List<Plan.Action> actions = new ArrayList<>();
    boolean isWhole = group.members().size() <= ActionRules.MAX_ACTIONS;
    if (!isWhole) {
      errors.add(
          ActionMessages.tooManyActions(
              owner.name(), group.members().size(), ActionRules.MAX_ACTIONS));
    }
    for (Group.Member member : isWhole ? group.members() : List.<Group.Member>of()) {
      if (hasAName(member.site())) {
        Constructor constructor =
            member.method() == null ? wrapper(member) : record(member, member.method());
        boolean fits = constructor != null && canName(constructor, member.site());
        isWhole &= fits;
        actions.add(
            new Plan.Action(
                Naming.action(member.site()),
                member.site(),
                member.explicitType(),
                member.merges() && member.method() != null,
                constructor != null && fits ? constructor : planner.standIn()));
      }
    }
    if (actions.isEmpty()) {
      // A sealed interface must permit something.
      actions.add(
          new Plan.Action(
              generated.nestedType("None"), Site.of(owner.name()), "", false, planner.standIn()));
    }
    List<TypeName> joiners = new ArrayList<>(group.joiners());
    joiners.removeIf(joiner -> !visibility.check(joiner, Site.of(joiner)));
    return new Checked<>(
        new Plan.Actions(
            generated,
            owner.name(),
            state.parameters(),
            group.prefix(),
            parent.fitting(),
            List.copyOf(actions),
            List.copyOf(joiners),
            parent.memberTypes(),
            !isWhole || !errors.isEmpty()),
        List.copyOf(errors));
  }

  private boolean hasAName(Site member) {
    TypeName record = Naming.action(member);
    Site first = requireNonNull(records.get(record));
    if (!first.equals(member)) {
      errors.add(GroupMessages.sameRecord(member, first, record));
      return false;
    } else if (record.simple().equals(generated.simple())) {
      errors.add(GroupMessages.namedLikeItsInterface(member, record));
      return false;
    }
    return true;
  }

  private @Nullable Constructor record(Group.Member member, Constructor method) {
    Site site = member.site();
    Owner.Handler handler = requireNonNull(handlers.get(site));
    if (member.isAlsoReduces()) {
      errors.add(GroupMessages.alsoReduces(site));
      return null;
    } else if (!boundsAreNameable
        || !HandlerRules.checkForm(outline, owner, handler, state, errors)) {
      return null;
    }
    Constructor record = planner.record(method, requireNonNull(state.valuesFor(handler)));
    Set<String> foreign = TypeParameter.names(method.typeParameters());
    if (handler.member().isStatic()) {
      foreign.removeAll(
          TypeParameter.names(
              State.declaredBy(handler.parameters().get(0), handler.member()).parameters()));
    }
    for (Constructor.Component component : record.components()) {
      if (NO_COMPONENTS.contains(component.name())) {
        errors.add(GroupMessages.illegalComponent(site, component.name()));
        return null;
      }
      Set<String> used = TypeMath.variables(component.type());
      used.removeAll(TypeParameter.names(state.parameters()));
      foreign.addAll(used);
    }
    if (!foreign.isEmpty()) {
      errors.add(GroupMessages.foreignVariable(site, foreign.iterator().next()));
      return null;
    }
    return record;
  }

  private @Nullable Constructor wrapper(Group.Member member) {
    if (member.merges()) {
      errors.add(
          GroupMessages.cannotMerge(
              member.site(), "the slice " + member.site().member() + " gets a wrapper"));
    }
    Owner.Slice slice =
        owner.slices().stream()
            .filter(each -> each.site().equals(member.site()))
            .findFirst()
            .orElseThrow();
    Contents contents = Contents.of(outline, graph, slice);
    return WrapperRules.checkGenerated(outline, contents, errors) && boundsAreNameable
        ? planner.wrapper(contents.shape(), requireNonNull(contents.action()))
        : null;
  }

  private boolean canName(Constructor record, Site member) {
    int before = errors.size();
    Set<TypeName> needed = new LinkedHashSet<>();
    for (Constructor.Component component : record.components()) {
      needed.addAll(TypeMath.mentioned(component.type()));
      parent.checkComponent(component, member);
    }
    needed.forEach(type -> visibility.check(type, member));
    record
        .typeParameters()
        .forEach(each -> each.bounds().forEach(bound -> needed.addAll(TypeMath.mentioned(bound))));
    for (TypeName type : needed) {
      String simple = type.outermost().simple();
      if (type.packageName().isEmpty() && !type.outermost().equals(generated)) {
        if (records.containsKey(generated.nestedType(simple))) {
          errors.add(
              GroupMessages.hidesAType(
                  member,
                  type.outermost(),
                  "the generated record " + generated.nestedType(simple)));
        } else if (parent.memberTypes().contains(simple)) {
          errors.add(
              GroupMessages.hidesAType(member, type.outermost(), "a type inside the parent"));
        }
      }
    }
    return errors.size() == before;
  }
}
