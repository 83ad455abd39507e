package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;
import static dev.ductile.processor.messages.Prose.name;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;

/** Messages about {@code @Action} methods and slices. */
public final class GroupMessages {
  private GroupMessages() {}

  public static Diagnostic misplacedOnAComponent(Site component) {
    return error(
        Tag.MisplacedAction,
        component,
        "@Action on the component %s would generate a wrapper, so it belongs beside a @Slice that has no `via`. Remove @Action, or make it such a slice.",
        component.member());
  }

  public static Diagnostic groupWithoutActions(TypeName type) {
    return error(
        Tag.MisplacedAction,
        Site.of(type),
        "%s is marked @ActionGroup, but has no @Action method or slice. Add one, or remove the annotation. For declared records, put the prefix in @Action on their interface.",
        type);
  }

  public static Diagnostic alsoReduces(Site method) {
    return error(
        Tag.MisplacedAction,
        method,
        "%s has both @Action and @Reduces. Keep @Action if its parameters are a new action's components, or @Reduces if it takes a declared action.",
        name(method));
  }

  public static Diagnostic cannotMerge(Site site, String what) {
    return error(
        Tag.MisplacedAction,
        site,
        "`merges` is for a single action, and %s. Put it on each action that should merge.",
        what);
  }

  public static Diagnostic sameRecord(Site second, Site first, TypeName record) {
    boolean areOverloads = second.kind() == first.kind() && second.member().equals(first.member());
    return error(
        Tag.DuplicateName,
        second,
        "%s and %s would both give the record %s. Rename one of them.",
        name(second),
        areOverloads ? "an earlier overload" : name(first),
        record);
  }

  public static Diagnostic namedLikeItsInterface(Site member, TypeName record) {
    return error(
        Tag.NameTaken,
        member,
        "%s would give the record %s, which cannot have the name of its own interface. Rename it.",
        name(member),
        record);
  }

  public static Diagnostic hidesAType(Site member, TypeName hidden, String hider) {
    return error(
        Tag.NameTaken,
        member,
        "%s needs the class %s, which %s hides, and a class of the unnamed package has no other name. Rename one of them, or move %s to a package.",
        name(member),
        hidden,
        hider,
        hidden);
  }

  public static Diagnostic interfaceTaken(TypeName owner, TypeName generated) {
    return error(
        Tag.NameTaken,
        Site.of(owner),
        "%s has @Action methods or slices, so Ductile would generate %s for them, but that name is taken. Rename the existing %s, to Any%s for example. If it is the parent of your actions, let it permit the generated %s, and mark %s @ActionGroup(parent = Any%s.class).",
        owner,
        generated.qualified(),
        generated,
        generated,
        generated,
        owner,
        generated);
  }

  public static Diagnostic homeToo(Site site, TypeName action, TypeName owner, TypeName generated) {
    return error(
        Tag.NameTaken,
        site,
        "%s has no sealed interface of its own, so it would be at home in %s, whose constants and creators are those of the generated %s. %s",
        action,
        owner,
        generated,
        action.enclosing() == null
            ? "Give it a sealed interface and handle all of that, or mark its handler @Reduces(extra = true), or move it into "
                + owner
                + " and add `implements "
                + generated
                + "`."
            : "Add `implements " + generated + "` to it.");
  }

  public static Diagnostic foreignVariable(Site method, String variable) {
    return error(
        Tag.WrongSignature,
        method,
        "%s has the type parameter %s, which is not the state's, so its record could not know it. Use a wildcard or the bound instead.",
        name(method),
        variable);
  }

  public static Diagnostic illegalComponent(Site method, String parameter) {
    return error(
        Tag.WrongSignature,
        method,
        "%s has a parameter called %s, and no record component may have that name. Rename the parameter.",
        name(method),
        parameter);
  }

  public static Diagnostic noActionToWrap(Site slice, TypeName owner) {
    return error(
        Tag.BadWrapper,
        slice,
        "The slice %s is reduced by %s, which has no action of its own for a generated wrapper to hold. Declare a wrapper, and name it in @Slice(via = ...) in place of @Action.",
        slice.member(),
        owner);
  }

  public static Diagnostic argumentsUnknown(Site source, String actionType) {
    return error(
        Tag.UncheckedAction,
        source,
        "%s needs the type arguments of a generic action, but the reducer's actions are of type %s, which does not tell them. Let the reducer take the actions of one generic interface only: reach each slice through a wrapper, with @Action, and handle no other class's actions here.",
        name(source),
        actionType);
  }

  public static Diagnostic unfitParent(TypeName owner, String parent, String reason) {
    return error(
        Tag.BadParent,
        Site.of(owner),
        "%s cannot be the parent of %s: %s",
        parent,
        Naming.actions(owner),
        reason);
  }

  public static Diagnostic clashesWithParent(
      Site method, String parameter, String parent, String type) {
    return error(
        Tag.BadParent,
        method,
        "The component %s of %s would override %s() of the parent %s, which returns %s. Rename one, or give both that type.",
        parameter,
        name(method),
        parameter,
        parent,
        type);
  }

  public static Diagnostic garbled(Site member, TypeName generated) {
    return error(
        Tag.CannotGenerate,
        Site.of(member.type()),
        "%s has changed, and the compiler mixed it up with that of an earlier build. Clean the build, or delete the files %s*.class and the generated %s.java, and compile again.",
        generated,
        generated.qualified().replace('.', '/'),
        generated);
  }

  public static Diagnostic misread(Site method) {
    return error(
        Tag.CannotGenerate,
        method,
        "The compiler showed %s otherwise before the generated types among its parameters existed. Import each of those by its own name, and write its simple name.",
        name(method));
  }

  public static Diagnostic waitsForItself(TypeName owner, TypeName generated, String missing) {
    return error(
        Tag.CannotGenerate,
        Site.of(owner),
        "%s cannot be generated before %s, which waits for it in turn. Declare the wrappers of %s, and name them in @Slice(via = ...).",
        generated,
        missing,
        owner);
  }
}
