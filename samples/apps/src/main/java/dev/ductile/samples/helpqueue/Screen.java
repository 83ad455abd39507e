package dev.ductile.samples.helpqueue;

import dev.ductile.InitialState;
import dev.ductile.Reduces;

/** Which screen shows, and for which ticket. */
record Screen(Kind kind, String ticketId) {
  enum Kind {
    LIST,
    DETAIL,
    NEW,
    EDIT
  }

  @InitialState static final Screen LIST = new Screen(Kind.LIST, "");

  @Reduces
  Screen on(ScreenAction.ShowList action) {
    return LIST;
  }

  @Reduces
  Screen on(ScreenAction.ShowDetail action) {
    return new Screen(Kind.DETAIL, action.id());
  }

  @Reduces
  Screen on(ScreenAction.ShowNew action) {
    return new Screen(Kind.NEW, "");
  }

  @Reduces
  Screen on(ScreenAction.ShowEdit action) {
    return new Screen(Kind.EDIT, action.id());
  }

  @Reduces(extra = true)
  Screen on(TicketAction.AddTicket action) {
    return kind == Kind.EDIT ? new Screen(Kind.DETAIL, action.id()) : LIST;
  }

  @Reduces(extra = true)
  Screen on(TicketAction.DeleteTicket action) {
    return ticketId.equals(action.id()) ? LIST : this;
  }
}
