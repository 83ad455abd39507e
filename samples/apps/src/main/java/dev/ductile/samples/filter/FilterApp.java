package dev.ductile.samples.filter;

import dev.ductile.Store;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import dev.ductile.swing.SwingBindings;
import java.util.List;
import javax.swing.JComponent;

public final class FilterApp implements SampleApp {
  @Override
  public String name() {
    return "filter";
  }

  @Override
  public String summary() {
    return "a list filtered by a memoized selector";
  }

  @Override
  public List<String> demo() {
    return List.of("filter um", "filter Br");
  }

  @Override
  public Frontends start(AppContext context) {
    var store =
        context.build(
            Store.builder(FilterReducer.INSTANCE, FilterReducer.initialState()),
            FilterReducer.catalog());
    return new Frontends(() -> window(store), terminal -> terminal(store, terminal));
  }

  private static JComponent window(Store<Filter, FilterAction> store) {
    var view = new FilterView();
    var bind = SwingBindings.of(store);
    bind.text(view.filter.input(), Filter::by, FilterActions::setFilter);
    bind.value(Filter.visibleItems(), view::showItems);

    return view.page;
  }

  private static void terminal(Store<Filter, FilterAction> store, Terminal terminal) {
    var visible = Filter.visibleItems();
    terminal.command(
        "filter", List.of("TEXT"), fields -> FilterActions.bind(store).setFilter(fields.get(0)));
    terminal.show(store, state -> "Matching \"" + state.by() + "\": " + visible.apply(state));
  }
}
