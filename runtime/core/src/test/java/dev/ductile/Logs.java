package dev.ductile;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Takes what is logged to {@code dev.ductile} while it is open. */
final class Logs implements AutoCloseable {
  private final Logger logger = Logger.getLogger("dev.ductile");
  private final BlockingQueue<LogRecord> entries = new LinkedBlockingQueue<>();

  Logs() {
    logger.setFilter(entry -> !entries.add(entry));
  }

  LogRecord next() throws InterruptedException {
    return entries.poll(60, SECONDS);
  }

  @Override
  public void close() {
    logger.setFilter(null);
  }
}
