package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.graph.Binding;
import dev.ductile.processor.graph.Contents;
import dev.ductile.processor.graph.Edge;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.Shape;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.graph.Wrapping;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.GroupMessages;
import dev.ductile.processor.messages.SliceMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.messages.WrapperMessages;
import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the wrapper that a slice is reached through. */
final class WrapperRules {
  private WrapperRules() {}

  /** Returns what is wrong with the wrapper's form, or null. */
  static @Nullable Diagnostic checkForm(Program program, Shape shape) {
    Owner.Slice slice = shape.slice();
    if (slice.via() == null) {
      return null;
    }
    String wrapper = Spelling.SHORT.of(slice.via());
    List<Owner.Component> components = program.wrapperNamed(slice.via()).components();
    List<Type> map = slice.mapArguments();
    ActionRecord record =
        slice.via() instanceof Type.Declared declared ? program.recordNamed(declared.name()) : null;
    if (record == null || !record.isAction()) {
      return WrapperMessages.notAnActionRecord(slice.site(), wrapper);
    } else if (components.isEmpty() || components.size() > 2) {
      return WrapperMessages.wrongComponents(slice.site(), wrapper, components.size());
    } else if (record.merges()) {
      return GroupMessages.cannotMerge(Site.of(record.name()), wrapper + " is a wrapper");
    } else if (shape.isKeyed() && shape.isUndoable()) {
      return SliceMessages.keyedHistory(slice.site());
    } else if (shape.isKeyed() && map.isEmpty()) {
      return WrapperMessages.notAMap(
          slice.site(),
          wrapper,
          Spelling.SHORT.of(TypeMath.boxed(components.get(0).type())),
          Spelling.SHORT.of(slice.type()));
    } else if (!shape.isKeyed() && !slice.isGenerated() && isMapOfStates(program, slice)) {
      return WrapperMessages.keyMissing(slice.site(), wrapper, Spelling.SHORT.of(map.get(0)));
    }
    return null;
  }

  private static boolean isMapOfStates(Program program, Owner.Slice slice) {
    List<Type> map = slice.mapArguments();
    if (map.isEmpty()) {
      return false;
    }
    Type named = slice.named() == null ? map.get(1) : slice.named();
    Owner owner =
        named instanceof Type.Declared declared ? program.ownerNamed(declared.name()) : null;
    return owner != null && State.of(owner).isOfTheClassOf(map.get(1));
  }

  /** Returns whether a wrapper can be generated. */
  static boolean checkGenerated(Program outline, Contents contents, List<Diagnostic> errors) {
    Shape shape = contents.shape();
    Site site = shape.slice().site();
    TypeName owner = contents.owner();
    if (shape.isUndoable()
        && (shape.isKeyed() || (owner == null && Owner.Slice.isMap(shape.state())))) {
      errors.add(SliceMessages.keyedHistory(site));
    } else if (owner == null) {
      errors.add(SliceRules.notAnOwner(outline, shape));
    } else if (!outline.isInSource(owner)
        && outline.holderOf(Naming.reducer(owner), site.type()) != Program.Holder.EARLIER_BUILD) {
      errors.add(SliceMessages.missingReducer(site, owner, Naming.reducer(owner)));
    } else if (contents.action() != null) {
      return true;
    } else if (isWellFormed(outline, owner)) {
      // Otherwise the owner has an error of its own.
      errors.add(
          contents.state().equals(State.UNKNOWN) || Binding.of(shape, contents.state()) != null
              ? GroupMessages.noActionToWrap(site, owner)
              : SliceRules.mismatch(shape, owner, contents.state()));
    }
    return false;
  }

  private static boolean isWellFormed(Program outline, TypeName name) {
    Owner owner =
        outline.groups().existsFor(name)
            ? outline.groups().membersOf(name)
            : requireNonNull(outline.ownerNamed(name));
    return owner.handlers().stream().allMatch(Owner.Handler::isWellFormed);
  }

  static void checkFit(Edge edge, Wrapping wrapping, List<Diagnostic> errors) {
    Owner.Slice slice = edge.slice();
    Node target = requireNonNull(edge.target());
    TypeName wrapper = wrapping.type().name();
    String held = Spelling.SHORT.of(wrapping.action().type());
    if (!wrapping.holdsTheAction()) {
      errors.add(
          WrapperMessages.wrongAction(
              slice.site(),
              wrapper,
              held,
              target.name(),
              Spelling.SHORT.of(edge.actionType()),
              edge.shape().isKeyed()));
    } else if (!canHoldAnAction(wrapping.action().type(), target)) {
      errors.add(WrapperMessages.neverHandled(slice.site(), wrapper, held, target.name()));
    } else if (!wrapping.holdsTheKey()) {
      errors.add(
          WrapperMessages.wrongKey(
              slice.site(),
              wrapper,
              Spelling.SHORT.of(wrapping.key().type()),
              Spelling.SHORT.of(slice.mapArguments().get(0))));
    }
  }

  /** An action type as wide as {@code Object} has subtypes that are none of the owner's actions. */
  private static boolean canHoldAnAction(Type held, Node target) {
    return !(held instanceof Type.Declared declared)
        || target.routes().values().stream()
            .anyMatch(route -> route.action().as(declared.name()) != null);
  }
}
