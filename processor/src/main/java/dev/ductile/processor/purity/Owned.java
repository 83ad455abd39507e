package dev.ductile.processor.purity;

import java.util.HashMap;
import java.util.Map;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** A new object or a draft. A handler may change it, but what it holds can still be shared. */
final class Owned implements Value {
  /** The type of the draft, if this is one. */
  final @Nullable DeclaredType draftType;

  /** What a draft was made from. */
  final Value base;

  private final Map<String, Value> fields = new HashMap<>();
  private Value content;
  private boolean escaped;
  private boolean hasLostKeys;

  private Owned(Value content, @Nullable DeclaredType draftType, Value base) {
    this.content = content.stored();
    this.draftType = draftType;
    this.base = base;
  }

  static Owned holding(Value content) {
    return new Owned(content, null, Blank.UNKNOWN);
  }

  static Owned draft(DeclaredType type, Value base, Value content) {
    return new Owned(content, type, base);
  }

  @Override
  public Value content() {
    return content;
  }

  void add(Value element) {
    content = Value.either(content, element.stored());
  }

  /**
   * Adds a value for a key that is absent. The keys that a copied map had still lead to its own.
   */
  void addIfAbsent(Value element) {
    if (hasLostKeys || !(content instanceof Shared)) {
      add(element);
    }
  }

  void loseKeys() {
    hasLostKeys = true;
  }

  boolean hasEscaped() {
    return escaped;
  }

  boolean hasField(String name) {
    return fields.containsKey(name);
  }

  @Override
  public Value field(String name) {
    return fields.getOrDefault(name, Blank.UNKNOWN);
  }

  void setField(String name, Value value) {
    fields.put(name, Value.either(fields.getOrDefault(name, Blank.NOTHING), value.stored()));
  }

  @Override
  public void escape() {
    // A draft's elements need edit, whoever else has seen it.
    if (draftType == null || !DraftCalls.hasEdit(draftType)) {
      Value former = content;
      content = Blank.UNKNOWN;
      former.escape();
    }
    if (!escaped) {
      escaped = true;
      for (Map.Entry<String, Value> field : fields.entrySet()) {
        Value former = field.getValue();
        if (!(former instanceof Owned owned && owned.draftType != null)) {
          field.setValue(Blank.UNKNOWN);
        }
        former.escape();
      }
    }
  }
}
