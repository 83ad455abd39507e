package dev.ductile.samples.greeting;

import dev.ductile.Store;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import dev.ductile.swing.SwingBindings;
import java.util.List;
import javax.swing.JComponent;

public final class GreetingApp implements SampleApp {
  @Override
  public String name() {
    return "greeting";
  }

  @Override
  public String summary() {
    return "a greeting that follows a text field";
  }

  @Override
  public List<String> demo() {
    return List.of("name world", "name Java");
  }

  @Override
  public Frontends start(AppContext context) {
    var store =
        context.build(
            Store.builder(GreetingReducer.INSTANCE, GreetingReducer.initialState()),
            GreetingReducer.catalog());
    return new Frontends(() -> window(store), terminal -> terminal(store, terminal));
  }

  private static JComponent window(Store<String, GreetingAction> store) {
    var view = new GreetingView();
    var bind = SwingBindings.of(store);
    bind.text(view.name.input(), name -> name, GreetingActions::nameChange);
    bind.value(Greeting::of, view.greeting::setText);

    return view.page;
  }

  private static void terminal(Store<String, GreetingAction> store, Terminal terminal) {
    terminal.command(
        "name", List.of("NAME"), fields -> GreetingActions.bind(store).nameChange(fields.get(0)));
    terminal.show(store, Greeting::of);
  }
}
