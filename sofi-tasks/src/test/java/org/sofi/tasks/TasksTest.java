package org.sofi.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sofi.api.SofiException;
import org.sofi.api.Structure;
import org.sofi.io.XyzWriter;
import org.sofi.tasks.batch.Job;
import org.sofi.tasks.batch.Task;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.match.UniqueResult;
import org.sofi.tasks.match.UniqueTask;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Wording;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Field;
import org.sofi.tasks.result.Outcome;
import org.sofi.tasks.symmetry.FindResult;
import org.sofi.tasks.symmetry.FindTask;

class TasksTest {
  private static final Structure WATER =
      Structure.of(
          new String[] {"O", "H", "H"},
          new double[][] {{0, 0, 0.117}, {0, 0.757, -0.469}, {0, -0.757, -0.469}});

  private static Source text(String content) {
    return Source.stream("in.xyz", new ByteArrayInputStream(content.getBytes(UTF_8)));
  }

  @Test
  void aFileAndItsAtomsInMemoryGiveTheSameAnswer() {
    Structure heavy = WATER.withNumbers("masses", List.of(15.999, 1.008, 2.014));
    for (Source source : List.of(Source.of(heavy), text(XyzWriter.of(heavy).toString()))) {
      FindResult found = new FindTask().run(source).result();
      assertThat(found.group() + " " + found.formula()).isEqualTo("Cs DHO");
    }
  }

  @Test
  void aBatchKeepsItsOrderAndGoesOnAfterAFailure() {
    String water = XyzWriter.of(WATER).toString();
    String frames = water.repeat(700) + "2\n\nH 0 0 0\nH 0 0 0\n" + water.repeat(700);
    List<Outcome<FindResult>> all =
        new FindTask().with(Map.of("threads", "3")).runAll(text(frames));
    assertThat(all).extracting(one -> one.place().frame()).hasSize(1401).isSorted();
    assertThat(all)
        .filteredOn(one -> one.error().isPresent())
        .extracting(one -> one.place().frame())
        .containsExactly(700L);
    assertThat(all.get(700).error().orElseThrow().kind()).isEqualTo(Message.Kind.BAD_INPUT);
  }

  @Test
  void aJobStartsEachBatchAfresh() {
    Job<UniqueResult> unique = new UniqueTask().with(Options.NONE);
    for (int run = 0; run < 2; run++) {
      assertThat(unique.runAll(Source.of(WATER, WATER)))
          .extracting(one -> one.result().representative())
          .containsExactly(true, false);
    }
  }

  @Test
  void oneAnswerIsRefusedForSeveralStructures() {
    assertThatThrownBy(() -> new FindTask().run(Source.of(WATER, WATER)))
        .isInstanceOf(SofiException.class)
        .hasMessageContaining("several structures");
  }

  @Test
  void aWordingRespellsOptionsButNotTheUsersText() {
    Wording shouting =
        new Wording() {
          @Override
          public String advice(String text) {
            return text.replace("--ignore", "IGNORE");
          }
        };
    Message warning =
        new FindTask().with(Map.of("ignore", "--ignore")).run(Source.of(WATER)).warnings().get(0);
    assertThat(warning.text(shouting)).startsWith("IGNORE --ignore matches no atom");
  }

  @Test
  void everyTaskHasItsNameAndDistinctOptionsAndFields() {
    for (String name : Tasks.NAMES) {
      Task<?> task = Tasks.named(name);
      assertThat(task.name()).isEqualTo(name);
      assertThat(task.options()).flatExtracting(Option::names).doesNotHaveDuplicates();
      assertThat(Field.of(task.resultType()))
          .extracting(Field::name)
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }
}
