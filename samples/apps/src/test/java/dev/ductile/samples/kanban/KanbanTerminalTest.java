package dev.ductile.samples.kanban;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.samples.Launches.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KanbanTerminalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          move 2 | done;move 1 | 3                    > 3. Done (2);  #2 b;  #1 a
          move 1 | 3;move 2 | 3;place #2 | 1          > 3. Done (2);  #2 b;  #1 a
          move 1 | 3;edit 1 | c;edit 1 | d;undo       > 3. Done (1);  #1 c
          move 1 | 3;tag 1 | x, #y, z;untag 1 | x     > #1 a [y, z]
          delete 1;add 3 | c | d                      > 3. Done (1);  #3 c | d
          notes 2 | more;show 2                       > #2 b (notes), in To do;more
          add-column Later;place-column later | 3     > 3. Later (0);4. Done (0)
          delete-column 1;undo;redo                   > 1. Doing (0);2. Done (0)
          search B                                    > Matching "B":;1. To do (1);  #2 b;2. Doing (0);3. Done (0)
          search b;add 3 | c                          > 3. Done (1);  #3 c
          redo                                        > There is nothing to redo.
          delete 9                                    > There is no card 9.
          delete a                                    > Name a card by its number, not by "a".
          add 4 | c                                   > There is no column 4.
          place 1 | 0                                 > A place is a number from 1, not "0".
          tag 1 | ,                                   > The tag may not be empty.
          add-column done;add Done | c                > Several columns are called Done. Give its number.
          """)
  void commandsEndWith(String commands, String ending) throws Exception {
    String input = "add to do | a;add 1 | b;" + commands;
    assertThat(run(0, input.replace(';', '\n'), "kanban", "--terminal"))
        .endsWith(ending.replace(';', '\n') + "\n");
  }

  @Test
  void largeBoardPrintsTheTopOfEachColumn() throws Exception {
    String output = run(0, "", "kanban", "--terminal", "--cards", "3000");
    assertThat(output).contains("  and 980 more, which search finds\n2. Doing (1000)\n");
  }
}
