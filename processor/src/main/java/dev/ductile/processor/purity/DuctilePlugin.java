package dev.ductile.processor.purity;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;

/**
 * {@code -Xplugin:Ductile}. javac creates this in every build that has the processor, so it loads
 * nothing else until the flag asks for it.
 */
@AutoService(Plugin.class)
public final class DuctilePlugin implements Plugin {
  /** Called by the compiler. */
  public DuctilePlugin() {}

  @Override
  public String getName() {
    return "Ductile";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(new HandlerListener(task));
  }
}
