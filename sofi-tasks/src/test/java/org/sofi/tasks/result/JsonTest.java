package org.sofi.tasks.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sofi.api.Permutation;
import org.sofi.api.Vector3;

class JsonTest {
  private record Sample(Vector3 vector, Permutation permutation) implements Data {}

  private static String json(Vector3 vector, Permutation permutation) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(List.of(new Sample(vector, permutation)), out);
    return out.toString(UTF_8);
  }

  @Test
  void roundNumbersStayShort() throws IOException {
    assertThat(json(new Vector3(0.6, -0.1, 0), Permutation.of(1, 0)))
        .isEqualTo("{\"vector\":[0.6,-0.1,0.0],\"permutation\":[1,0]}\n");
  }

  @Test
  void everyNumberReadsBackAsItWas() throws IOException {
    Random random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      double edge = k % 2 == 0 ? 1 - (k + 1) * Math.ulp(0.9) : 0.1 + k * Math.ulp(0.1);
      Vector3 vector = new Vector3(random.nextGaussian(), -random.nextDouble(), edge);
      assertThat(Vector3.parse(json(vector, Permutation.of(0)).split("[\\[\\]]", -1)[1]))
          .isEqualTo(vector);
    }
  }

  @Test
  void anyTextIsAsciiAndReadsBackWhereverTheBufferEnds() throws IOException {
    record Texts(String pad, List<String> texts, Map<String, List<Double>> rest) implements Data {}
    String odd = "a,\"\\\n\u001b\u007fé😀,";
    for (int pad = 3950; pad < 4100; pad++) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Texts texts = new Texts("x".repeat(pad), List.of(odd, ""), Map.of(odd, List.of()));
      Json.write(List.of(texts), out);
      List<String> read = new ArrayList<>();
      try (JsonParser parser = new JsonFactory().createParser(out.toByteArray())) {
        while (parser.nextToken() != null) {
          read.add(parser.getText());
        }
      }
      assertThat(out.toString(UTF_8)).matches("[ -~]*\n");
      assertThat(read.subList(3, read.size()))
          .containsExactly("texts", "[", odd, "", "]", "rest", "{", odd, "[", "]", "}", "}");
    }
  }

  @Test
  void aLongPermutationIsWhole() throws IOException {
    Permutation identity = Permutation.identity(1000);
    assertThat(json(Vector3.X, identity)).contains(identity.toString().replace(" ", ""));
  }
}
