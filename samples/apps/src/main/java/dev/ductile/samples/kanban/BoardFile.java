package dev.ductile.samples.kanban;

import dev.ductile.Store;
import dev.ductile.jackson.StateFile;
import dev.ductile.jackson.StateJsonException;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanActions;
import dev.ductile.samples.shell.Failure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;

/** The {@code --file}, and the board that it holds. */
final class BoardFile {
  /** A change is saved at once, but steady typing only this often. */
  private static final Duration PACE = Duration.ofMillis(100);

  private final StateFile<Board> file;
  private final Board opened;

  private BoardFile(StateFile<Board> file, Board opened) {
    this.file = file;
    this.opened = opened;
  }

  /** Opens a file, or creates it at once, so that a place that cannot be written shows early. */
  static BoardFile open(Path path, Supplier<Board> ifNew) {
    try {
      StateFile<Board> file = StateFile.open(path, BoardFormat.JSON);
      try {
        Board board = file.saved().map(BoardFormat::checked).orElseGet(ifNew);
        if (file.saved().isEmpty()) {
          file.save(board);
        }
        return new BoardFile(file, board);
      } catch (IOException | RuntimeException e) {
        try (file) {
          throw e;
        }
      }
    } catch (StateJsonException e) {
      throw unreadable(String.valueOf(e.getMessage()), e);
    } catch (BoardFormat.Damage e) {
      throw unreadable(path + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new Failure("The board in " + path + " cannot be opened. " + reasonOf(e), e);
    }
  }

  /** The message of these two exceptions is no more than a path. */
  private static String reasonOf(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "There is no permission for " + e.getMessage() + ".";
    } else if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is not a folder.";
    }
    return String.valueOf(e.getMessage());
  }

  private static Failure unreadable(String problem, Exception cause) {
    return new Failure(
        problem + "\nThe file is left as it was. Mend it, or give another --file.", cause);
  }

  boolean existed() {
    return file.saved().isPresent();
  }

  Board board() {
    return opened;
  }

  /** Saves each change, and makes a failure part of the state, so that the user sees it. */
  void follow(Store<Kanban, AppAction> store) {
    file.follow(
        store,
        Kanban::board,
        PACE,
        failure -> {
          if (failure.isPresent()) {
            store.dispatch(KanbanActions.saveFailed(String.valueOf(failure.get().getMessage())));
          } else if (!store.getState().saveProblem().isEmpty()) {
            store.dispatch(KanbanActions.savedAfterAll());
          }
        });
  }

  void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new Failure("The last changes are not saved. " + e.getMessage(), e);
    }
  }
}
