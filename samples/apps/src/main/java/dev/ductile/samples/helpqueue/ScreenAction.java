package dev.ductile.samples.helpqueue;

import dev.ductile.Action;

@Action
sealed interface ScreenAction extends HelpQueueAction {
  record ShowList() implements ScreenAction {}

  record ShowDetail(String id) implements ScreenAction {}

  record ShowNew() implements ScreenAction {}

  record ShowEdit(String id) implements ScreenAction {}
}
