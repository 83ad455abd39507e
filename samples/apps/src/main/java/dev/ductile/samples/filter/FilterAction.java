package dev.ductile.samples.filter;

import dev.ductile.Action;

@Action
sealed interface FilterAction {
  record SetFilter(String by) implements FilterAction {}
}
