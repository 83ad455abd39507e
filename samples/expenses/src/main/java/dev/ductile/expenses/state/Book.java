package dev.ductile.expenses.state;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import dev.ductile.draft.Drafts;
import java.util.Map;
import java.util.Set;

/** What is undone and saved. */
@Draftable
@ActionGroup(parent = AppAction.class)
public record Book(Map<Long, Expense> expenses, @Action @Slice Category categories) {
  public Book {
    // So that the first edit of a book from a file is as quick as the next.
    expenses = Drafts.copyOf(requireNonNull(expenses, "expenses"));
    requireNonNull(categories, "categories");
  }

  long freeId() {
    long id = expenses.size() + 1L;
    while (expenses.containsKey(id)) {
      id++;
    }
    return id;
  }

  @Action
  static void put(BookDraft book, Expense expense) {
    if (!expense.equals(book.expenses().get(expense.id()))) {
      book.expenses().put(expense.id(), expense);
    }
  }

  @Action
  static void delete(BookDraft book, Set<Long> ids) {
    ids.forEach(book.expenses()::remove);
  }

  @Action
  static void file(BookDraft book, Set<Long> ids, long category) {
    for (long id : ids) {
      if (book.expenses().containsKey(id)) {
        book.expenses().edit(id).category(category);
      }
    }
  }

  /** Its expenses, and those of the categories below it, go to its parent. */
  @Action
  static void deleteCategory(BookDraft book, long id) {
    Book before = book.toRecord();
    Categories tree = new Categories(before.categories());
    if (tree.known(id) != Category.ALL) {
      Set<Long> gone = tree.under(id);
      long parent = tree.parentOf(id);
      file(
          book,
          before.expenses().values().stream()
              .filter(each -> gone.contains(each.category()))
              .map(Expense::id)
              .collect(toSet()),
          parent);
      book.categories(
          CategoryReducer.INSTANCE.reduce(
              before.categories(), tree.to(parent, CategoryActions.remove(id))));
    }
  }
}
