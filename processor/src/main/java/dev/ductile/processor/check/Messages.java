package dev.ductile.processor.check;

import dev.ductile.processor.check.Diagnostic.Tag;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.List;
import java.util.Locale;

/** The text of every diagnostic. Each says what is wrong, in the user's names, then what to do. */
public final class Messages {
  private static final int MAX_LISTED = 50;

  private Messages() {}

  private static Diagnostic error(Tag tag, Site site, String format, Object... arguments) {
    return new Diagnostic(tag, true, site, String.format(Locale.ROOT, format, arguments));
  }

  private static String name(Site member) {
    return member.kind() == Site.Kind.METHOD ? member.member() + "()" : member.member();
  }

  private static String list(List<String> items) {
    if (items.size() > MAX_LISTED) {
      return String.join(", ", items.subList(0, MAX_LISTED))
          + " and "
          + (items.size() - MAX_LISTED)
          + " more";
    }
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  private static String simpleNames(List<TypeName> types) {
    return list(types.stream().map(TypeName::simple).toList());
  }

  private static String paste(Snippet snippet) {
    StringBuilder text = new StringBuilder();
    for (Owner.OtherMethod method : snippet.unmarkedMethods()) {
      text.append(" If ")
          .append(method.name())
          .append('(')
          .append(method.lastParameter().simple())
          .append(") is meant as a handler, annotate it.");
    }
    if (!snippet.notActions().isEmpty()) {
      text.append(" Mark ")
          .append(simpleNames(snippet.notActions()))
          .append(" with @Action first.");
    }
    text.append(snippet.unmarkedMethods().isEmpty() ? " Add" : " Otherwise add");
    text.append(snippet.annotationIsImported() ? ":\n" : " a @Reduces method for each:\n");
    List<String> methods = snippet.methods();
    text.append(String.join("\n\n", methods.subList(0, Math.min(methods.size(), MAX_LISTED))));
    return text.toString();
  }

  static Diagnostic missingHandler(
      TypeName owner, List<TypeName> missing, TypeName family, boolean sealed, Snippet snippet) {
    return error(
        Tag.MissingHandler,
        Site.of(owner),
        "%s does not handle %s, which %s %s.%s",
        owner,
        simpleNames(missing),
        family.equals(owner) ? "it" : family,
        sealed ? "permits" : "declares",
        paste(snippet));
  }

  static Diagnostic forgottenAction(TypeName action, TypeName owner, Snippet snippet) {
    return error(
        Tag.UnhandledAction,
        Site.of(action),
        "No class handles %s, though %s handles other actions of its package. If it is only for middleware, mark it @SuppressWarnings(\"ductile\"). If not, go to %s.%s",
        action,
        owner,
        owner,
        paste(snippet));
  }

  static Diagnostic unhandledAction(TypeName action) {
    return new Diagnostic(
        Tag.UnhandledAction,
        false,
        Site.of(action),
        "No class handles "
            + action
            + ", so it gets no creator. Add a @Reduces method that takes it or, if it is only for middleware or another module, mark it @SuppressWarnings(\"ductile\").");
  }

  static Diagnostic duplicateHandler(Site second, Site first, TypeName action) {
    return error(
        Tag.DuplicateHandler,
        second,
        "%s and an earlier method, %s, both handle %s. Remove one, or merge them.",
        name(second),
        name(first),
        action);
  }

  static Diagnostic ambiguousHandlers(
      Site second, Site first, TypeName firstFamily, TypeName secondFamily, TypeName action) {
    return error(
        Tag.DuplicateHandler,
        second,
        "%s is both a %s, handled by %s, and a %s, handled by %s. Add a handler for %s itself.",
        action,
        firstFamily,
        name(first),
        secondFamily,
        name(second),
        action);
  }

  static Diagnostic wrongParameters(Site handler, boolean isStatic, int count) {
    String fix =
        !isStatic && count == 2
            ? "It takes a state and an action, so make it static."
            : "Declare it as `static S m(S state, A action)` or, on the state type, `S m(A action)`. To leave out the action, name it in @Reduces(A.class).";
    return error(
        Tag.WrongSignature,
        handler,
        "%s has the wrong parameters for a handler. %s",
        name(handler),
        fix);
  }

  static Diagnostic wrongReturnType(Site handler, boolean isStatic, String state) {
    return error(
        Tag.WrongSignature,
        handler,
        isStatic
            ? "%s must return the next state, of the same type as its first parameter. Return %s, or put the state first."
            : "%s is not static, so it must return the next %s. Return that, or make it static with the state as its first parameter.",
        name(handler),
        state);
  }

  static Diagnostic notACommonSupertype(Site handler, String parameter, TypeName action) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s lists %s, which does not fit its parameter of type %s. Take a common supertype of the listed actions, or leave the parameter out.",
        name(handler),
        action,
        parameter);
  }

  static Diagnostic innerOfGeneric(TypeName owner) {
    return error(
        Tag.WrongSignature,
        Site.of(owner),
        "%s is an inner class of a generic class, so it cannot be a state. Make it static.",
        owner);
  }

  static Diagnostic notAnAction(Site handler, String type) {
    return error(
        Tag.NotAnAction,
        handler,
        "%s handles %s, which is no action. Use a record marked @Action, or a sealed interface that permits only actions.",
        name(handler),
        type);
  }

  static Diagnostic stateMismatch(Site handler, String found, String expected) {
    return error(
        Tag.StateMismatch,
        handler,
        "%s reduces %s, but the state of %s is %s. Give all handlers of a class one state type, with the same bounds, or move this one to another class.",
        name(handler),
        found,
        handler.type(),
        expected);
  }

  static Diagnostic checkedException(Site method, List<String> exceptions) {
    return error(
        Tag.CheckedException,
        method,
        "%s declares %s, but a reducer cannot throw a checked exception. Catch it there, or do that work in a thunk and dispatch the result.",
        name(method),
        list(exceptions));
  }

  static Diagnostic uncheckedAction(Site handler, String declared, String wildcard) {
    return error(
        Tag.UncheckedAction,
        handler,
        "%s takes %s, but the reducer cannot know those type arguments, so the cast would be unchecked. Take %s instead.",
        name(handler),
        declared,
        wildcard);
  }

  static Diagnostic privateType(TypeName type) {
    return error(
        Tag.Inaccessible,
        Site.of(type),
        "%s is private, so generated code cannot use it. Remove `private`.",
        type);
  }

  static Diagnostic privateMember(Site member) {
    return error(
        Tag.Inaccessible,
        member,
        "%s is private, so the generated reducer cannot use it. Remove `private`.",
        name(member));
  }

  static Diagnostic notPublic(Site use, TypeName type, String fromPackage) {
    return error(
        Tag.Inaccessible,
        use,
        "%s is not public, so code generated in %s cannot use it. Make it public.",
        type.qualified(),
        fromPackage.isEmpty() ? "the default package" : "package " + fromPackage);
  }

  static Diagnostic notExported(Site use, TypeName action) {
    return error(
        Tag.Inaccessible,
        use,
        "Actions lie in package %s, which their module does not export to this one. Export it.",
        action.packageName());
  }

  static Diagnostic misplacedAction(TypeName type, boolean isInterface) {
    return error(
        Tag.MisplacedAction,
        Site.of(type),
        "@Action belongs on a record or a sealed interface, and %s is neither. %s",
        type,
        isInterface ? "Make it sealed." : "Make it a record.");
  }

  static Diagnostic notARecord(TypeName stray) {
    return error(
        Tag.NotARecord,
        Site.of(stray),
        "%s is permitted by an @Action interface, but is neither a record nor a sealed interface, so it would slip past the reducer. Make it one of those, or wrap it in a record.",
        stray);
  }

  static Diagnostic ambiguousPrefix(TypeName action, List<String> prefixes) {
    return error(
        Tag.AmbiguousPrefix,
        Site.of(action),
        "%s lies under the prefixes %s. Give it a type string of its own with @Action(\"...\").",
        action,
        list(prefixes.stream().map(prefix -> '"' + prefix + '"').toList()));
  }

  static Diagnostic duplicateType(Site site, TypeName first, TypeName second, String type) {
    return error(
        Tag.DuplicateType,
        site,
        "%s and %s both have the type string \"%s\". Rename one, or give it another with @Action(\"...\").",
        distinct(first, second),
        distinct(second, first),
        type);
  }

  static Diagnostic duplicateName(TypeName first, TypeName second, TypeName home, String name) {
    return error(
        Tag.DuplicateName,
        Site.of(second),
        "%s and %s would both be called %s in the classes generated for %s. Rename one of them.",
        distinct(first, second),
        distinct(second, first),
        name,
        home);
  }

  private static String distinct(TypeName name, TypeName other) {
    return name.nested().equals(other.nested()) ? name.qualified() : name.nested();
  }

  static Diagnostic nameTaken(TypeName origin, TypeName generated) {
    return error(
        Tag.NameTaken,
        Site.of(origin),
        "Ductile would generate %s for %s, but that name is taken. Rename %s or the existing %s.",
        generated.qualified(),
        origin,
        origin,
        generated);
  }

  static Diagnostic nameGeneratedTwice(TypeName origin, TypeName generated, TypeName first) {
    return error(
        Tag.NameTaken,
        Site.of(origin),
        "Ductile would generate %s for both %s and %s. Rename one of them.",
        generated.qualified(),
        first,
        origin);
  }

  static Diagnostic staleSource(TypeName origin, TypeName generated) {
    return error(
        Tag.NameTaken,
        Site.of(origin),
        "%s comes from an earlier build and was given to the compiler as a source, so it cannot be brought up to date. Delete it, or leave the folder of generated sources out of the sources.",
        generated.qualified());
  }

  static Diagnostic hiddenByGenerated(Site use, TypeName type) {
    return error(
        Tag.NameTaken,
        use,
        "Generated code has a member called %s, which hides this class. Rename the class.",
        type);
  }

  static Diagnostic tooManyActions(TypeName type, int count) {
    return error(
        Tag.TooManyActions,
        Site.of(type),
        "%s has %,d actions, and the limit is %,d. Split them among several interfaces and stores.",
        type,
        count,
        ActionRules.MAX_ACTIONS);
  }

  static Diagnostic secondInitialState(Site second, Site first) {
    return error(
        Tag.BadInitialState,
        second,
        "%s and %s are both marked @InitialState. Keep one.",
        name(first),
        name(second));
  }

  static Diagnostic initialStateForm(Site initial) {
    return error(
        Tag.BadInitialState,
        initial,
        "%s is marked @InitialState, so make it a static field, or a static method without parameters.",
        name(initial));
  }

  static Diagnostic initialStateType(Site initial, String found, String state, boolean generic) {
    return error(
        Tag.BadInitialState,
        initial,
        "%s is of type %s, but the state of %s is %s. Declare it as %s%s.",
        name(initial),
        found,
        initial.type(),
        state,
        generic ? "a generic static method that returns " : "",
        state);
  }

  static Diagnostic initialStateAlone(Site initial) {
    return error(
        Tag.BadInitialState,
        initial,
        "%s is marked @InitialState, but %s has no @Reduces method or @Slice. Move it beside the handlers.",
        name(initial),
        initial.type());
  }

  static Diagnostic notAnOwner(Site slice, String owner) {
    return error(
        Tag.NotAnOwner,
        slice,
        "The slice %s is to be reduced by %s, which has no @Reduces method or @Slice. Name the class with its handlers, as in @Slice(Owner.class).",
        slice.member(),
        owner);
  }

  static Diagnostic sliceMismatch(Site slice, String found, TypeName owner, String state) {
    return error(
        Tag.SliceMismatch,
        slice,
        "The slice %s is of type %s, but %s reduces %s. Change the component's type, or name another owner.",
        slice.member(),
        found,
        owner,
        state);
  }

  static Diagnostic sliceCycle(Site slice, List<TypeName> cycle) {
    return error(
        Tag.SliceCycle,
        slice,
        "The slice %s closes a cycle: %s. A state cannot contain itself, so remove one of these @Slice annotations.",
        slice.member(),
        String.join(" -> ", cycle.stream().map(TypeName::nested).toList()));
  }

  static Diagnostic missingReducer(Site slice, TypeName owner, TypeName reducer) {
    return error(
        Tag.MissingDependency,
        slice,
        "The slice %s needs %s, which does not exist. Compile %s with Ductile's processor.",
        slice.member(),
        reducer.qualified(),
        owner);
  }

  public static Diagnostic missingClass(TypeName user, String missing) {
    return error(
        Tag.MissingDependency,
        Site.of(user),
        "%s uses compiled classes that need %s, which cannot be found. Add it to the class path.",
        user,
        missing);
  }

  public static Diagnostic cannotWrite(TypeName origin, TypeName generated, String cause) {
    return error(
        Tag.CannotGenerate,
        Site.of(origin),
        "Cannot write %s: %s. Check the folder for generated sources.",
        generated.qualified(),
        cause);
  }

  public static Diagnostic internalError(TypeName origin, String cause) {
    return error(
        Tag.CannotGenerate,
        Site.of(origin),
        "Ductile failed on %s: %s. If the compiler reports nothing else, this is a bug in Ductile: please report it with this class.",
        origin,
        cause);
  }
}
