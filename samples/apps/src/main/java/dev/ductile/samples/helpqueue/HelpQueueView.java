package dev.ductile.samples.helpqueue;

import dev.ductile.samples.ui.CardList;
import dev.ductile.samples.ui.Field;
import dev.ductile.samples.ui.Ui;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;

final class HelpQueueView {
  /** What the user can ask for. {@code save} gets a new ticket with an empty id. */
  record Callbacks(
      Runnable showList,
      Consumer<String> showDetail,
      Runnable showNew,
      Consumer<String> showEdit,
      Consumer<Ticket> save,
      Consumer<String> delete) {}

  private final Callbacks callbacks;
  private final JPanel screen = Ui.panel(new BorderLayout());
  final JComponent page =
      Ui.page(
          "Help queue", "Tickets in order of arrival. Which screen shows is a slice too.", screen);

  HelpQueueView(Callbacks callbacks) {
    this.callbacks = callbacks;
    screen.setName("screen");
  }

  void show(HelpQueue.Shown shown) {
    JComponent content =
        switch (shown.kind()) {
          case LIST -> list(shown.tickets());
          case DETAIL -> detail(shown.tickets().get(0));
          case NEW -> form("New ticket", new Ticket("", "", "", ""), callbacks.showList());
          case EDIT -> editForm(shown.tickets().get(0));
        };
    Ui.replace(screen, List.of(content));
  }

  private JComponent list(List<Ticket> tickets) {
    CardList list = new CardList("tickets");
    list.show(
        tickets,
        "Nobody is waiting.",
        ticket ->
            Ui.beside(
                Ui.column(
                    3,
                    Ui.heading(ticket.names()),
                    Ui.text(ticket.issue()),
                    Ui.note("#" + ticket.id() + " at " + ticket.location())),
                Ui.button("Open", () -> callbacks.showDetail().accept(ticket.id()))));
    return Ui.above(
        Ui.beside(
            Ui.label(tickets.size() + " waiting", "font: bold +1"),
            Ui.primaryButton("New ticket", callbacks.showNew())),
        list.component());
  }

  private JComponent detail(Ticket ticket) {
    CardList facts = new CardList("facts");
    facts.show(
        List.of(
            Map.entry("Names", ticket.names()),
            Map.entry("Location", ticket.location()),
            Map.entry("Issue", ticket.issue())),
        "",
        fact -> Ui.column(3, Ui.note(fact.getKey()), Ui.text(fact.getValue())));
    JComponent buttons =
        Ui.buttons(
            Ui.button("Back", callbacks.showList()),
            Ui.button("Delete", () -> callbacks.delete().accept(ticket.id())),
            Ui.primaryButton("Edit", () -> callbacks.showEdit().accept(ticket.id())));
    return Ui.between(Ui.heading("Ticket #" + ticket.id()), facts.component(), buttons);
  }

  private JComponent editForm(Ticket ticket) {
    return form(
        "Edit ticket #" + ticket.id(), ticket, () -> callbacks.showDetail().accept(ticket.id()));
  }

  private JComponent form(String heading, Ticket ticket, Runnable cancel) {
    Field names = Field.line("Names");
    Field location = Field.line("Location");
    Field issue = Field.area("Issue", 4);
    names.input().setText(ticket.names());
    location.input().setText(ticket.location());
    issue.input().setText(ticket.issue());
    Runnable save =
        () -> {
          if (Field.requireAll(names, location, issue)) {
            callbacks
                .save()
                .accept(new Ticket(ticket.id(), names.text(), location.text(), issue.text()));
          }
        };
    JComponent buttons = Ui.buttons(Ui.button("Cancel", cancel), Ui.primaryButton("Save", save));
    return Ui.column(
        0,
        Ui.card(
            Ui.column(
                10,
                Ui.heading(heading),
                names.component(),
                location.component(),
                issue.component(),
                buttons)));
  }
}
