package shop;

import dev.ductile.Generated;
import dev.ductile.draft.DraftScope;
import dev.ductile.draft.ListDraft;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** A {@link Shelf} being edited. The record itself is never changed. */
@Generated
final class ShelfDraft {
  private final DraftScope scope;

  private Shelf built;

  private boolean changed;

  private String label;

  private List<Shelf.Box> boxes;

  private ListDraft<Shelf.Box, Shelf_BoxDraft> boxesDraft;

  private Screen front;

  private Map<String, Screen> aisles;

  private Map<String, Screen> aislesDraft;

  /**
   * For the drafts that hold this one. Programs call {@link #edit}.
   *
   * @param base the record to start from
   * @param scope the edit that this belongs to
   */
  public ShelfDraft(Shelf base, DraftScope scope) {
    this.scope = scope;
    built = base;
    label = base.label();
    boxes = base.boxes();
    front = base.front();
    aisles = base.aisles();
  }

  /**
   * Applies a recipe to a draft.
   *
   * @param base the record to start from
   * @param recipe makes the changes
   * @return the changed record, or the same one if nothing changed
   */
  public static Shelf edit(Shelf base, Consumer<? super ShelfDraft> recipe) {
    DraftScope scope = new DraftScope();
    ShelfDraft draft = new ShelfDraft(Objects.requireNonNull(base, "base"), scope);
    try {
      recipe.accept(draft);
    } finally {
      scope.end();
    }
    return draft.toRecord();
  }

  /** {@return the value of {@code label}} */
  public String label() {
    return label;
  }

  /**
   * Sets {@code label}.
   *
   * @param label the new value
   * @return this draft
   */
  public ShelfDraft label(String label) {
    scope.requireOpen();
    if (scope.differs(this.label, label)) {
      this.label = label;
      changed = true;
    }
    return this;
  }

  /** {@return the draft of {@code boxes}, which may be changed} */
  public ListDraft<Shelf.Box, Shelf_BoxDraft> boxes() {
    if (boxesDraft == null && boxes != null) {
      // A local, so that the collection does not keep this draft alive.
      var scope = this.scope;
      boxesDraft = scope.list(boxes, each -> new Shelf_BoxDraft(each, scope),
          Shelf_BoxDraft::toRecord);
    }
    return boxesDraft;
  }

  /**
   * Sets {@code boxes}.
   *
   * @param boxes the new value
   * @return this draft
   */
  public ShelfDraft boxes(List<Shelf.Box> boxes) {
    scope.requireOpen();
    if (scope.differs(this.boxes, boxes)) {
      this.boxes = scope.take(boxes);
      changed = true;
    }
    boxesDraft = null;
    return this;
  }

  /** {@return the value of {@code front}} */
  public Screen front() {
    return front;
  }

  /**
   * Sets {@code front}.
   *
   * @param front the new value
   * @return this draft
   */
  public ShelfDraft front(Screen front) {
    scope.requireOpen();
    if (scope.differs(this.front, front)) {
      this.front = front;
      changed = true;
    }
    return this;
  }

  /** {@return the draft of {@code aisles}, which may be changed} */
  public Map<String, Screen> aisles() {
    if (aislesDraft == null && aisles != null) {
      aislesDraft = scope.map(aisles);
    }
    return aislesDraft;
  }

  /**
   * Sets {@code aisles}.
   *
   * @param aisles the new value
   * @return this draft
   */
  public ShelfDraft aisles(Map<String, Screen> aisles) {
    scope.requireOpen();
    if (scope.differs(this.aisles, aisles)) {
      this.aisles = scope.take(aisles);
      changed = true;
    }
    aislesDraft = null;
    return this;
  }

  /** {@return the record so far, which later edits do not change} */
  public Shelf toRecord() {
    if (boxesDraft != null) {
      List<Shelf.Box> value = scope.valueOf(boxesDraft);
      changed |= value != boxes;
      boxes = value;
    }
    if (aislesDraft != null) {
      Map<String, Screen> value = scope.valueOf(aislesDraft);
      changed |= value != aisles;
      aisles = value;
    }
    if (changed) {
      built = new Shelf(label, boxes, front, aisles);
      changed = false;
    }
    return built;
  }
}
