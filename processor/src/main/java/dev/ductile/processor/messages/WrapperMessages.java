package dev.ductile.processor.messages;

import static dev.ductile.processor.messages.Prose.error;

import dev.ductile.processor.messages.Diagnostic.Tag;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.TypeName;

/** Messages about the wrapper that a slice's {@code via} names. */
public final class WrapperMessages {
  private WrapperMessages() {}

  public static Diagnostic notAnActionRecord(Site slice, String wrapper) {
    return error(
        Tag.BadWrapper,
        slice,
        "The slice %s is reached via %s, which is no action record. Name a record that is marked @Action or implements an @Action interface, and holds the slice's action.",
        slice.member(),
        wrapper);
  }

  public static Diagnostic wrongComponents(Site slice, String wrapper, int count) {
    return error(
        Tag.BadWrapper,
        slice,
        "The slice %s is reached via %s, which has %d components. Give it one, the slice's action, or two, a key and then the action.",
        slice.member(),
        wrapper,
        count);
  }

  public static Diagnostic notAMap(Site slice, String wrapper, String key, String found) {
    return error(
        Tag.BadWrapper,
        slice,
        "%s holds a key and an action, so the slice %s must be a Map from %s to the owner's state, without wildcards, but it is of type %s. Change its type, or leave the key out of %s.",
        wrapper,
        slice.member(),
        key,
        found,
        wrapper);
  }

  public static Diagnostic keyMissing(Site slice, String wrapper, String key) {
    return error(
        Tag.BadWrapper,
        slice,
        "The slice %s is a map of rows, but %s does not say which row is meant. Give it a key of type %s as its first component.",
        slice.member(),
        wrapper,
        key);
  }

  public static Diagnostic wrongAction(
      Site slice, TypeName wrapper, String held, TypeName owner, String actionType, boolean keyed) {
    return error(
        Tag.BadWrapper,
        slice,
        "%s holds %s, but the slice %s is reduced by %s, whose actions are of type %s. Make %s hold that%s, or name another wrapper.",
        wrapper,
        held,
        slice.member(),
        owner,
        actionType,
        wrapper,
        keyed ? " after its key" : "");
  }

  public static Diagnostic neverHandled(Site slice, TypeName wrapper, String held, TypeName owner) {
    return error(
        Tag.BadWrapper,
        slice,
        "%s holds %s, but the slice %s is reduced by %s, which handles no such action. Make %s hold an action of %s, or name another wrapper.",
        wrapper,
        held,
        slice.member(),
        owner,
        wrapper,
        owner);
  }

  public static Diagnostic wrongKey(Site slice, TypeName wrapper, String found, String expected) {
    return error(
        Tag.BadWrapper,
        slice,
        "The key of %s is of type %s, but the keys of the slice %s are of type %s, so it would never find a row. Give both the same type.",
        wrapper,
        found,
        slice.member(),
        expected);
  }
}
