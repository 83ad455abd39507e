package dev.ductile.processor.purity;

import com.sun.source.util.TreePath;
import dev.ductile.processor.messages.PurityMessages.Impurity;
import dev.ductile.processor.purity.Shared.Certainty;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Judges a call, and finds what it returns. */
final class Calls {
  private final Inspection inspection;

  Calls(Inspection inspection) {
    this.inspection = inspection;
  }

  Value construct(
      TreePath place, ExecutableElement constructor, List<Value> arguments, boolean spreads) {
    Owned created = Owned.holding(Value.Blank.NOTHING);
    Call call = new Call(place, constructor, created, arguments, spreads);
    if (!call.ownerName().startsWith("java.util.")) {
      created.add(Value.Blank.UNKNOWN);
    }
    resultOf(call);
    return created;
  }

  Value resultOf(Call call) {
    if (call.receiver() instanceof Closure
        && call.method().getModifiers().contains(Modifier.ABSTRACT)) {
      return inspection.apply(call.receiver(), call.arguments());
    }
    Value result = inspection.follow(call);
    if (result != null) {
      return result;
    }
    Set<String> family = inspection.symbols.supertypesOf(call.owner()).keySet();
    Impurity impurity = Impurities.of(call, family, inspection.facts);
    if (impurity != null) {
      inspection.findings.impure(call.place(), call.text(), impurity);
    }
    result = new DraftCalls(inspection, call).result();
    if (result != null) {
      return result;
    }
    if (call.name().equals("clone") && call.ownerName().equals("Array")) {
      return Owned.holding(call.receiver().content());
    }
    boolean isFromJdk = inspection.symbols.isFromJdk(call.method());
    if (impurity == null) {
      for (Value target : Mutators.changedBy(call, family, isFromJdk)) {
        inspection.findings.changed(call, target);
      }
    }
    result = isFromJdk ? new Containers(inspection, call, family).result() : foreignResult(call);
    if (result != null) {
      return result;
    }
    if (!isFromJdk) {
      call.receiver().escape();
    }
    for (Value argument : call.arguments()) {
      if (argument instanceof Closure) {
        inspection.apply(argument, List.of());
      } else if (!isFromJdk) {
        argument.escape();
      }
    }
    return Value.Blank.UNKNOWN;
  }

  /** Returns the result of a method whose body is not read, or null if nothing is known. */
  private @Nullable Value foreignResult(Call call) {
    String type = Symbols.nameOf(call.method().getReturnType());
    if (Symbols.isGenerated(call.owner()) && call.name().equals("bind")) {
      return call.argument(0);
    }
    if (Symbols.isGenerated(call.owner()) && type.endsWith(".Bound")) {
      // A path dispatches to the same store.
      return call.receiver();
    }
    if (type.equals("dev.ductile.Store")
        && (Symbols.isGenerated(call.owner()) || call.ownerName().startsWith("dev.ductile.Store"))
        && !call.name().startsWith("scope")) {
      return Owned.holding(Value.Blank.UNKNOWN);
    }
    return call.arity() == 0 && !Symbols.isStatic(call.method()) ? gotten(call) : null;
  }

  private @Nullable Value gotten(Call call) {
    SourceFacts.Getter getter = inspection.facts.getter(call.method());
    boolean isComponent = Symbols.isComponentAccessor(call.method());
    if (getter == SourceFacts.Getter.FIELD && (isComponent || call.receiver() instanceof Shared)) {
      return call.receiver().field(call.name());
    }
    if (getter != SourceFacts.Getter.UNSEEN || !(call.receiver() instanceof Shared shared)) {
      return null;
    }
    boolean looksLikeGetter =
        Symbols.isProperty("get", call.name())
            || call.owner().getModifiers().contains(Modifier.SEALED);
    return isComponent || (looksLikeGetter && shared.certainty() != Certainty.DOUBTFUL)
        ? shared.with(Certainty.UNLESS_LOST)
        : null;
  }
}
