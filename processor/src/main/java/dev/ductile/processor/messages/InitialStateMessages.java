package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;
import static dev.ductile.processor.messages.Prose.name;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.List;

/** Messages about initial states. */
public final class InitialStateMessages {
  private InitialStateMessages() {}

  public static Diagnostic secondInitialState(Site second, Site first) {
    return error(
        Tag.BadInitialState,
        second,
        "%s and %s are both marked @InitialState. Keep one.",
        name(first),
        name(second));
  }

  public static Diagnostic initialStateForm(Site initial) {
    return error(
        Tag.BadInitialState,
        initial,
        "%s is marked @InitialState, so make it a static field, or a static method without parameters.",
        name(initial));
  }

  public static Diagnostic initialStateType(
      Site initial, String found, String state, boolean generic) {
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

  public static Diagnostic initialStateElsewhere(Site initial, List<TypeName> owners) {
    return error(
        Tag.BadInitialState,
        initial,
        "%s is marked @InitialState in %s, but the handlers of that state are in %s. Move it there.",
        name(initial),
        initial.type(),
        Prose.list(owners.stream().map(TypeName::nested).toList()));
  }

  public static Diagnostic handlersUnmarked(Site initial, Owner.OtherMethod first) {
    return error(
        Tag.BadInitialState,
        initial,
        "%s has an initial state, but no handlers. If methods such as %s(%s) are meant as handlers, mark each @Reduces.",
        initial.type(),
        first.name(),
        first.lastParameter().simple());
  }

  public static Diagnostic initialStateAlone(Site initial) {
    return error(
        Tag.BadInitialState,
        initial,
        "%s is marked @InitialState, but %s has no @Reduces method, @Action method or @Slice. Move it beside the handlers.",
        name(initial),
        initial.type());
  }
}
