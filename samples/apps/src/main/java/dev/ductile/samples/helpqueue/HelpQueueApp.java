package dev.ductile.samples.helpqueue;

import dev.ductile.LoggingMiddleware;
import dev.ductile.Store;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

public final class HelpQueueApp implements SampleApp {
  @Override
  public String name() {
    return "helpqueue";
  }

  @Override
  public String summary() {
    return "a ticket queue with four screens, logging each change";
  }

  @Override
  public List<String> demo() {
    return List.of("add Front desk | Lobby | The printer jams", "show 1", "delete 1");
  }

  @Override
  public Frontends start(AppContext context) {
    var builder =
        Store.builder(HelpQueueReducer.INSTANCE, HelpQueueReducer.initialState())
            .middleware(LoggingMiddleware.create());
    var store = context.build(builder, HelpQueueReducer.catalog());
    return new Frontends(() -> window(store), terminal -> terminal(store, terminal));
  }

  private static void save(Store<HelpQueue, HelpQueueAction> store, Ticket ticket) {
    String id = ticket.id().isEmpty() ? store.getState().nextId() : ticket.id();
    TicketActions.bind(store).addTicket(id, ticket.names(), ticket.location(), ticket.issue());
  }

  private static JComponent window(Store<HelpQueue, HelpQueueAction> store) {
    var screens = ScreenActions.bind(store);
    var view =
        new HelpQueueView(
            new HelpQueueView.Callbacks(
                screens::showList,
                screens::showDetail,
                screens::showNew,
                screens::showEdit,
                ticket -> save(store, ticket),
                TicketActions.bind(store)::deleteTicket));
    store.select(HelpQueue::shown, SwingUtilities::invokeLater, view::show);
    return view.page;
  }

  private static void terminal(Store<HelpQueue, HelpQueueAction> store, Terminal terminal) {
    var screens = ScreenActions.bind(store);
    UnaryOperator<String> known =
        id -> {
          if (!store.getState().tickets().containsKey(id)) {
            throw new IllegalArgumentException("There is no ticket " + id + ".");
          }
          return id;
        };
    terminal.command("list", screens::showList);
    terminal.command(
        "show", List.of("ID"), fields -> screens.showDetail(known.apply(fields.get(0))));
    terminal.command(
        "add", List.of("NAMES", "LOCATION", "ISSUE"), fields -> save(store, ticket("", fields)));
    terminal.command(
        "edit",
        List.of("ID", "NAMES", "LOCATION", "ISSUE"),
        fields -> save(store, ticket(known.apply(fields.get(0)), fields.subList(1, 4))));
    terminal.command(
        "delete",
        List.of("ID"),
        fields -> TicketActions.bind(store).deleteTicket(known.apply(fields.get(0))));
    terminal.show(store, queue -> asText(queue.shown()));
  }

  private static Ticket ticket(String id, List<String> fields) {
    return new Ticket(
        id,
        Terminal.required(fields.get(0), "names"),
        Terminal.required(fields.get(1), "location"),
        Terminal.required(fields.get(2), "issue"));
  }

  private static String asText(HelpQueue.Shown shown) {
    StringJoiner text =
        new StringJoiner("\n")
            .add(
                shown.kind() == Screen.Kind.LIST ? "Waiting: " + shown.tickets().size() : "Ticket");
    shown
        .tickets()
        .forEach(
            ticket ->
                text.add(
                    "  #"
                        + ticket.id()
                        + " "
                        + ticket.names()
                        + " at "
                        + ticket.location()
                        + ": "
                        + ticket.issue()));
    return text.toString();
  }
}
