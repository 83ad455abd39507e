package dev.ductile.samples.greeting;

import dev.ductile.samples.ui.Field;
import dev.ductile.samples.ui.Ui;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

final class GreetingView {
  final Field name = Field.line("Your name");
  final JLabel greeting = Ui.label("", "font: bold +24; foreground: #5b47d6");
  final JComponent page;

  GreetingView() {
    greeting.setName("greeting");
    greeting.setHorizontalAlignment(SwingConstants.CENTER);
    page =
        Ui.page(
            "Greeting",
            "The whole state is one String, and each edit is an action.",
            Ui.above(Ui.card(name.component()), Ui.card(greeting)));
  }
}
