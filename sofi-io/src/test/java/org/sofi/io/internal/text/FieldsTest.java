package org.sofi.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
  private static double parse(String text) {
    return Fields.real(text.getBytes(UTF_8), 0, text.length(), false);
  }

  @Test
  void agreesWithTheJdkToTheLastBitAlsoBetweenTwoDoubles() {
    Random random = new Random(1);
    List<String> texts =
        new ArrayList<>(
            List.of(
                "-0.0",
                "9007199254740993",
                "4503599627370496.5",
                "4503599627370497.5",
                "1e23",
                "1e-400",
                "1e99999999999",
                "0.000000000000000000000000001"));
    for (int k = 0; k < 50_000; k++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
      BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      texts.add(Double.toString(value));
      texts.add(halfway.round(new MathContext(1 + random.nextInt(22))).toString());
    }
    assertThat(
            texts.stream()
                .filter(text -> Double.compare(parse(text), Double.parseDouble(text)) != 0))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "+.",
        "e5",
        "1e",
        "1e+",
        "1.2.3",
        "1,5",
        "1-2",
        "--1",
        "NaN",
        "Infinity",
        "0x10",
        "1f",
        "1e5d",
        "d1",
        "1/2",
        "1d"
      })
  void takesNothingElseForANumber(String text) {
    assertThat(parse(text)).isNaN();
  }
}
