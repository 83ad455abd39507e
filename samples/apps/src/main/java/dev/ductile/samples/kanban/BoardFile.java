package dev.ductile.samples.kanban;

import dev.ductile.jackson.StateFile;
import dev.ductile.jackson.StateJsonException;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.shell.Failure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The {@code --file}, and the board that it holds. */
final class BoardFile {
  private final StateFile<Board> file;
  private Board onDisk;

  private BoardFile(StateFile<Board> file, Board onDisk) {
    this.file = file;
    this.onDisk = onDisk;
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

  synchronized Board board() {
    return onDisk;
  }

  /** Asks for the board under the lock, so that an older one never replaces a newer one. */
  @SuppressWarnings("ReferenceEquality") // A board that did not change keeps its instance.
  synchronized Board save(Supplier<Board> latest) throws IOException {
    Board board = latest.get();
    if (board != onDisk) {
      file.save(board);
      onDisk = board;
    }
    return board;
  }

  synchronized void saveAndClose(Supplier<Board> latest) {
    try (file) {
      save(latest);
    } catch (IOException | StateJsonException e) {
      throw new Failure("The last changes are not saved. " + e.getMessage(), e);
    }
  }
}
