package dev.ductile.samples.helpqueue;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.samples.Window;
import dev.ductile.test.Scenario;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HelpQueueTest {
  @Test
  void replacedTicketKeepsItsPlace() {
    Scenario.given(TicketsReducer.INSTANCE, Tickets.NONE)
        .when(
            TicketActions.addTicket("b", "", "", "old"),
            TicketActions.addTicket("a", "", "", "other"),
            TicketActions.addTicket("b", "", "", "new"))
        .then(
            tickets ->
                assertThat(tickets.values().stream().map(Ticket::issue).toList())
                    .containsExactly("new", "other")
                    .inOrder())
        .when(TicketActions.deleteTicket("unknown"))
        .thenUnchanged()
        .when(TicketActions.deleteTicket("b"))
        .thenState(Map.of("a", new Ticket("a", "", "", "other")));
  }

  @Test
  void ticketGoesThroughAllFourScreens() {
    try (var window = new Window(new HelpQueueApp())) {
      window
          .click("New ticket")
          .click("Save")
          .type("Names", Window.MARKUP)
          .type("Location", "Lobby")
          .type("Issue", "jam")
          .click("Save");
      window.shows("tickets", Window.MARKUP, "jam", "#1 at Lobby").click("Open");
      window.click("Edit").shows("Issue", "jam").type("Issue", "toner").click("Save");
      window.shows("facts", "Names", Window.MARKUP, "Location", "Lobby", "Issue", "toner");
      window.click("Delete").shows("tickets", "Nobody is waiting.");
    }
  }
}
