package dev.ductile.samples.kanban.window;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.ductile.samples.kanban.state.Card;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.text.BreakIterator;
import java.util.List;
import java.util.Set;
import javax.accessibility.AccessibleContext;
import javax.swing.JPanel;

/** Paints one card after another. It draws plain strings, so markup stays text. */
@SuppressWarnings("serial")
final class CardFace extends JPanel {
  /** One height for all, so that a list finds a row without measuring the ones above it. */
  static final int ROW_HEIGHT = 78;

  /** More than fits on a card, so that a pasted page costs no more than a line. */
  private static final int MAX_CHARACTERS = 200;

  private static final int MARGIN = 11;
  private static final Color OUTLINE = new Color(0xdedee8);
  private static final Color INK = new Color(0x1c1c28);
  private static final List<Color> TAG_COLORS =
      List.of(
          new Color(0xdcecff),
          new Color(0xe8e3ff),
          new Color(0xd9f4e1),
          new Color(0xffe1e4),
          new Color(0xffefc9),
          new Color(0xd5f3f3),
          new Color(0xf9e0f7));

  private long id;
  private Card card = new Card("", "", Set.of());
  private boolean selected;

  CardFace showing(long id, Card card, boolean selected) {
    this.id = id;
    this.card = card;
    this.selected = selected;
    return this;
  }

  static Color colorOf(String tag) {
    return TAG_COLORS.get(Math.floorMod(tag.hashCode(), TAG_COLORS.size()));
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    AccessibleContext context = super.getAccessibleContext();
    context.setAccessibleName(card.text() + (card.tags().isEmpty() ? "" : " " + card.tags()));
    return context;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    FlatUIUtils.setRenderingHints(g);
    UIScale.scaleGraphics(g);
    int width = UIScale.unscale(getWidth());
    g.setColor(Color.WHITE);
    g.fillRoundRect(1, 3, width - 3, ROW_HEIGHT - 7, 10, 10);
    g.setColor(selected ? Swing.ACCENT : OUTLINE);
    g.setStroke(new BasicStroke(selected ? 2 : 1));
    g.drawRoundRect(1, 3, width - 3, ROW_HEIGHT - 7, 10, 10);
    paintText(g, width - 2 * MARGIN);
    paintFooter(g, width - MARGIN);
    g.dispose();
  }

  private void paintText(Graphics2D g, int room) {
    g.setFont(getFont().deriveFont(13f));
    g.setColor(card.text().isBlank() ? Swing.MUTED : INK);
    String text = card.text().isBlank() ? "Untitled" : oneLine(card.text());
    int end = fitting(text, g.getFontMetrics(), room, BreakIterator.getLineInstance());
    if (end == 0) {
      end = fitting(text, g.getFontMetrics(), room, BreakIterator.getCharacterInstance());
    }
    draw(g, text.substring(0, end), MARGIN, 23);
    draw(g, clipped(text.substring(end), g.getFontMetrics(), room), MARGIN, 40);
  }

  private void paintFooter(Graphics2D g, int right) {
    g.setFont(getFont().deriveFont(11f));
    FontMetrics metrics = g.getFontMetrics();
    String number = (card.notes().isBlank() ? "#" : "¶  #") + id;
    int end = right - metrics.stringWidth(number);
    g.setColor(Swing.MUTED);
    draw(g, number, end, 62);
    int x = MARGIN;
    for (String tag : card.tags()) {
      int room = end - x - 18;
      if (room < 14) {
        break;
      }
      String label = clipped(oneLine(tag), metrics, room);
      int width = metrics.stringWidth(label) + 12;
      g.setColor(colorOf(tag));
      g.fillRoundRect(x, 49, width, 18, 9, 9);
      g.setColor(INK);
      draw(g, label, x + 6, 62);
      x += width + 4;
    }
  }

  private void draw(Graphics2D g, String text, int x, int y) {
    FlatUIUtils.drawString(this, g, text, x, y);
  }

  private static String oneLine(String text) {
    return text.substring(0, Math.min(text.length(), MAX_CHARACTERS)).replaceAll("\\s+", " ");
  }

  private static String clipped(String text, FontMetrics metrics, int room) {
    if (metrics.stringWidth(text) <= room) {
      return text;
    }
    int left = room - metrics.stringWidth("…");
    return text.substring(0, fitting(text, metrics, left, BreakIterator.getCharacterInstance()))
        + "…";
  }

  /** Returns the last break before which the text still fits. */
  private static int fitting(String text, FontMetrics metrics, int room, BreakIterator breaks) {
    breaks.setText(text);
    int fits = 0;
    for (int end = breaks.next();
        end != BreakIterator.DONE && metrics.stringWidth(text.substring(0, end)) <= room;
        end = breaks.next()) {
      fits = end;
    }
    return fits;
  }
}
