package dev.ductile.jackson;

import dev.ductile.Action;

interface Dial {
  @Action
  record Turn(int by) implements DialAction {}
}
