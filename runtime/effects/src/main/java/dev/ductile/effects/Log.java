package dev.ductile.effects;

import java.lang.System.Logger.Level;

/** For failures that have no caller to go to. */
final class Log {
  private Log() {}

  static void failure(String what, Throwable cause) {
    System.getLogger("dev.ductile").log(Level.ERROR, what, cause);
  }

  static void attempt(String whatFailed, Runnable work) {
    try {
      work.run();
    } catch (Throwable thrown) {
      failure(whatFailed, thrown);
    }
  }
}
