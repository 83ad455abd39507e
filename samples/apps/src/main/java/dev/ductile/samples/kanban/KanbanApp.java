package dev.ductile.samples.kanban;

import dev.ductile.Store;
import dev.ductile.effects.Effects;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanReducer;
import dev.ductile.samples.kanban.window.KanbanView;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

public final class KanbanApp implements SampleApp {
  @Override
  public String name() {
    return "kanban";
  }

  @Override
  public String summary() {
    return "a board with undo and search, which saves itself to --file";
  }

  @Override
  public List<String> demo() {
    return List.of("add To do | Buy milk", "tag 1 | home", "move 1 | Done", "undo", "search milk");
  }

  @Override
  public Frontends start(AppContext context) {
    int cards = context.options().cards();
    Supplier<Board> fresh = () -> Boards.withCards(cards);
    Path path = context.options().file();
    BoardFile file = path == null ? null : BoardFile.open(path, fresh);
    Kanban first = Kanban.of(file == null ? fresh.get() : file.board());

    Effects<Kanban, AppAction> effects = Effects.create();
    var builder = Store.builder(KanbanReducer.INSTANCE, first).enhancer(effects);
    var store = context.build(builder, KanbanReducer.catalog());
    SearchEffect.addTo(effects);
    if (file != null) {
      file.follow(store);
      context.closeAtEnd(file::close);
      if (file.existed() && cards > 0) {
        context.print(path + " has a board already, so --cards adds nothing.");
      }
    }
    context.closeAtEnd(effects::close);

    String place =
        path == null ? "Not saved. Start with --file to keep it." : "Saves itself to " + path;
    return new Frontends(
        () -> new KanbanView(store, place).page(),
        terminal -> new KanbanTerminal(store, terminal).connect());
  }
}
