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

  public static Diagnostic wrongParameters(Site handler, boolean isStatic, int count) {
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

  public static Diagnostic wrongReturnType(Site handler, boolean isStatic, String state) {
    return error(
        Tag.WrongSignature,
        handler,
        isStatic
            ? "%s must return the next state, of the same type as its first parameter. Return %s, or put the state first."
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
