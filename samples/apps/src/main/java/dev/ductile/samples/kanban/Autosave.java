package dev.ductile.samples.kanban;

import static dev.ductile.samples.kanban.state.SaveActions.saveFailed;
import static dev.ductile.samples.kanban.state.SaveActions.savedAfterAll;

import dev.ductile.effects.Effects;
import dev.ductile.effects.Rule;
import dev.ductile.effects.Task;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanAction;
import dev.ductile.samples.kanban.state.SaveAction.SaveFailed;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * Saves the board after each change. It is an effect, not {@code StateFile.follow}, so that a
 * failure is an action and the user sees it.
 */
final class Autosave {
  static final Duration QUIET = Duration.ofMillis(100);
  static final Duration RETRY = Duration.ofSeconds(5);

  private Autosave() {}

  static void addTo(Effects<Kanban, KanbanAction> effects, BoardFile file) {
    saveOn(effects.onChange(Kanban::board).debounce(QUIET), file);
    saveOn(effects.on(SaveFailed.class).debounce(RETRY), file);
  }

  private static <T> void saveOn(Rule<Kanban, KanbanAction, T> rule, BoardFile file) {
    rule.inOrder()
        .onFailure((trigger, cause) -> saveFailed(String.valueOf(cause.getMessage())))
        .run((trigger, task) -> save(task, file));
  }

  private static CompletableFuture<Void> save(Task<Kanban, KanbanAction> task, BoardFile file) {
    return task.blocking(() -> file.save(() -> task.getState().board()))
        .thenRun(
            () -> {
              if (!task.getState().saveProblem().isEmpty()) {
                task.dispatch(savedAfterAll());
              }
            });
  }
}
