package dev.ductile.jackson.internal.files;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  @Test
  void stepThatIsRefusedForAWhileIsTriedAgainAlsoOnAnInterruptedThread() throws IOException {
    var tries = new AtomicInteger();
    Disk.Step refusedTwice =
        () -> {
          if (tries.incrementAndGet() % 3 != 0) {
            throw new AccessDeniedException("held by a scanner");
          }
        };
    Thread.currentThread().interrupt();
    Disk.retry(5, refusedTwice);
    assertThat(Thread.interrupted()).isTrue();
    assertThrows(AccessDeniedException.class, () -> Disk.retry(2, refusedTwice));
    assertThat(tries.get()).isEqualTo(5);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void folderThatCannotBeSyncedWarnsOnce(@TempDir Path folder) {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.ductile");
    logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      Disk.syncFolderOf(folder.resolve("gone/a"));
      Disk.syncFolderOf(folder.resolve("gone/b"));
    } finally {
      logger.setFilter(null);
    }
    assertThat(warnings).hasSize(1);
  }
}
