package dev.ductile.swing;

import dev.ductile.binding.internal.RowChanges;
import java.util.AbstractList;
import java.util.List;

/**
 * Rows that go through a change step by step, since Swing reads its model after each event. Nothing
 * is copied.
 */
final class SteppedRows<E> extends AbstractList<E> {
  private List<E> after = List.of();
  private List<E> before = List.of();

  /** The rows are so many of the new ones, and then the old ones that are left. */
  private int taken;

  private int passed;

  /** Returns the rows as they are once the change is over. */
  List<E> settled() {
    return after;
  }

  void begin(RowChanges<E> changes) {
    before = after;
    after = changes.after();
    taken = 0;
    passed = 0;
  }

  /** Removes and adds rows at an index that is not above the last step's end. */
  void step(int index, int removed, int added) {
    passed += index - taken + removed;
    taken = index + added;
  }

  void end() {
    before = List.of();
    taken = after.size();
    passed = 0;
  }

  @Override
  public E get(int index) {
    return index < taken ? after.get(index) : before.get(index - taken + passed);
  }

  @Override
  public int size() {
    return taken + before.size() - passed;
  }
}
