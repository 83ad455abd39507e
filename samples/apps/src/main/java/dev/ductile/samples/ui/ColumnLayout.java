package dev.ductile.samples.ui;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.LayoutManager;

/** Stacks the visible parts at full width. Unlike a box, it never stretches their heights. */
final class ColumnLayout implements LayoutManager {
  private final int gap;

  ColumnLayout(int gap) {
    this.gap = gap;
  }

  @Override
  public void layoutContainer(Container parent) {
    int top = 0;
    for (Component part : parent.getComponents()) {
      if (part.isVisible()) {
        int height = part.getPreferredSize().height;
        part.setBounds(0, top, parent.getWidth(), height);
        top += height + gap;
      }
    }
  }

  @Override
  public Dimension preferredLayoutSize(Container parent) {
    int height = 0;
    for (Component part : parent.getComponents()) {
      height += part.isVisible() ? part.getPreferredSize().height + gap : 0;
    }
    return new Dimension(0, Math.max(0, height - gap));
  }

  @Override
  public Dimension minimumLayoutSize(Container parent) {
    return preferredLayoutSize(parent);
  }

  @Override
  public void addLayoutComponent(String name, Component part) {}

  @Override
  public void removeLayoutComponent(Component part) {}
}
