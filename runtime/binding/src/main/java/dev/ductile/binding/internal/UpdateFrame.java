package dev.ductile.binding.internal;

/** Marks, on the call stack, where an update hands over to a control or a listener. */
final class UpdateFrame {
  private UpdateFrame() {}

  static void run(Runnable work) {
    work.run();
  }
}
