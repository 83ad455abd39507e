package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;
import static dev.ductile.processor.messages.Prose.list;
import static dev.ductile.processor.messages.Prose.name;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.List;

/** Messages about the form of a handler. */
public final class HandlerMessages {
  private HandlerMessages() {}

  public static Diagnostic notStatic(Site handler) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s takes a state and an action, so make it static.",
        name(handler));
  }

  public static Diagnostic stateMissing(Site handler, boolean onTheState) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s is static, but takes no state. Add the state as its first parameter%s.",
        name(handler),
        onTheState ? ", or remove `static`" : "");
  }

  public static Diagnostic actionMissing(Site handler) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s has too few parameters for a handler. Declare it as `static S m(S state, A action)` or, on the state type, `S m(A action)`. To leave out the action, name it in @Reduces(A.class).",
        name(handler));
  }

  public static Diagnostic extraParameter(Site handler, boolean isStatic) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s has an extra parameter: a handler gets only %s. Make whatever else it needs a component of the action.",
        name(handler),
        isStatic ? "the state and the action" : "the action");
  }

  public static Diagnostic severalActions(Site handler) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s has an extra parameter: a handler gets one action at a time. To handle several, list them in @Reduces({A.class, B.class}).",
        name(handler));
  }

  public static Diagnostic onTheAction(Site handler) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s is declared on an action, but handlers belong to the state. Move it there as `S m(%s action)`, or to any class as `static S m(S state, %s action)`.",
        name(handler),
        handler.type(),
        handler.type());
  }

  public static Diagnostic actionFirst(Site handler) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s takes its action first. Put the state first, and the action second.",
        name(handler));
  }

  /** The same for each such handler, so that it is shown once. */
  public static Diagnostic onOneRecordOfAState(TypeName shownOn, TypeName state) {
    return error(
        Tag.WrongSignature,
        Site.of(shownOn),
        "The state is %s, but its handlers are written for single records of it, and a reducer chooses by action alone. Give each action one handler, such as `@Reduces static %s on(%s state, A action)` in %s, and test there which record the state is.",
        state,
        state.simple(),
        state.simple(),
        shownOn);
  }

  public static Diagnostic forgottenImplements(Site handler, TypeName record, TypeName family) {
    return error(
        Tag.NotAnAction,
        handler,
        "%s handles %s, which is declared in %s but does not implement it. Add `implements %s` to the record.",
        name(handler),
        record.simple(),
        family,
        family.simple());
  }

  public static Diagnostic unmarkedRecord(Site handler, TypeName record) {
    return error(
        Tag.NotAnAction,
        handler,
        "%s handles %s, which is no action. Mark the record @Action, or let it implement an @Action interface.",
        name(handler),
        record);
  }

  public static Diagnostic wrongReturnType(Site handler, boolean isStatic, String state) {
    return error(
        Tag.WrongSignature,
        handler,
        isStatic
            ? "%s must return the next state, of the same type as its first parameter. Return %s."
            : "%s is not static, so it must return the next %s. Return that, or make it static with the state as its first parameter.",
        name(handler),
        state);
  }

  public static Diagnostic notACommonSupertype(Site handler, String parameter, TypeName action) {
    return error(
        Tag.WrongSignature,
        handler,
        "%s lists %s, which does not fit its parameter of type %s. Take a common supertype of the listed actions, or leave the parameter out.",
        name(handler),
        action,
        parameter);
  }

  public static Diagnostic innerOfGeneric(TypeName owner) {
    return error(
        Tag.WrongSignature,
        Site.of(owner),
        "%s is an inner class of a generic class, so it cannot be a state. Make it static.",
        owner);
  }

  public static Diagnostic notAnAction(Site handler, String type) {
    return error(
        Tag.NotAnAction,
        handler,
        "%s handles %s, which is no action. Use a record marked @Action, or a sealed interface that permits only actions.",
        name(handler),
        type);
  }

  public static Diagnostic stateMismatch(Site handler, String found, String expected) {
    return error(
        Tag.StateMismatch,
        handler,
        "%s reduces %s, but the state of %s is %s. Give all handlers of a class one state type, with the same bounds, or move this one to another class.",
        name(handler),
        found,
        handler.type(),
        expected);
  }

  public static Diagnostic checkedException(Site method, List<String> exceptions) {
    return error(
        Tag.CheckedException,
        method,
        "%s declares %s, but a reducer cannot throw a checked exception. Catch it there, or do that work in a thunk and dispatch the result.",
        name(method),
        list(exceptions));
  }

  public static Diagnostic uncheckedAction(Site handler, String declared, String wildcard) {
    return error(
        Tag.UncheckedAction,
        handler,
        "%s takes %s, but the reducer cannot know those type arguments, so the cast would be unchecked. Take %s instead.",
        name(handler),
        declared,
        wildcard);
  }
}
