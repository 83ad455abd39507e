package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;
import java.util.List;

/** Messages about slices. */
public final class SliceMessages {
  private SliceMessages() {}

  public static Diagnostic notAnOwner(Site slice, String owner) {
    return error(
        Tag.NotAnOwner,
        slice,
        "The slice %s is to be reduced by %s, which has no @Reduces method, @Action method or @Slice. Name the class with its handlers, as in @Slice(Owner.class).",
        slice.member(),
        owner);
  }

  public static Diagnostic ownerIsElsewhere(Site slice, String named, TypeName owner) {
    return error(
        Tag.NotAnOwner,
        slice,
        "The slice %s is to be reduced by %s, which has no handlers. Those of its state are in %s, so write @Slice(%s.class).",
        slice.member(),
        named,
        owner,
        owner);
  }

  public static Diagnostic wrapperAsOwner(Site slice, TypeName wrapper) {
    return error(
        Tag.NotAnOwner,
        slice,
        "The slice %s names the action %s as its owner. To reach it through that wrapper, write @Slice(via = %s.class).",
        slice.member(),
        wrapper,
        wrapper);
  }

  public static Diagnostic rowsWithoutWrapper(Site slice, String key, TypeName row) {
    return error(
        Tag.NotAnOwner,
        slice,
        "The slice %s is a map of %s, and an action must say which row it is for. Mark the slice @Action, or add an action that holds a key of type %s and then the row's action, and name it in @Slice(via = ...).",
        slice.member(),
        row,
        key);
  }

  public static Diagnostic sliceMismatch(
      Site slice, boolean keyed, String found, TypeName owner, String state) {
    return error(
        Tag.SliceMismatch,
        slice,
        "The slice %s %s of type %s, but %s reduces %s. Change the component's type, or name another owner.",
        slice.member(),
        keyed ? "has rows" : "is",
        found,
        owner,
        state);
  }

  public static Diagnostic keyedHistory(Site slice) {
    return error(
        Tag.SliceMismatch,
        slice,
        "The slice %s has both a key and a History, and a slice can have only one. Put the inner one into a record of its own, as a slice of that record.",
        slice.member());
  }

  public static Diagnostic sliceCycle(Site slice, List<TypeName> cycle) {
    return error(
        Tag.SliceCycle,
        slice,
        "The slice %s closes a cycle: %s. A state can contain itself only as the rows of a map, so make one of these slices keyed, or remove its @Slice.",
        slice.member(),
        String.join(" -> ", cycle.stream().map(TypeName::nested).toList()));
  }

  public static Diagnostic missingReducer(Site slice, TypeName owner, TypeName reducer) {
    return error(
        Tag.MissingDependency,
        slice,
        "The slice %s needs %s, which does not exist. Compile %s with Ductile's processor.",
        slice.member(),
        reducer.qualified(),
        owner);
  }
}
