package org.sofi.tasks.result;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private static String written(double value) {
    byte[] bytes = new byte[Decimals.LONGEST];
    return new String(bytes, 0, new Decimals(bytes).write(value, 0), US_ASCII);
  }

  private static boolean isWrong(double value) {
    String own = written(value);
    String shortest = NumberOutput.toString(value, true);
    return Double.compare(Double.parseDouble(own), value) != 0
        || own.length() > shortest.length() + 1
        || (new BigDecimal(shortest).precision() <= 15 && !own.equals(shortest));
  }

  @Test
  void anyNumberReadsBackAsItWas() {
    Random random = new Random(1);
    DoubleStream any =
        DoubleStream.generate(() -> Math.scalb(random.nextGaussian(), random.nextInt(-90, 40)));
    assertThat(any.limit(200_000).filter(DecimalsTest::isWrong)).isEmpty();
  }

  @Test
  void aTypedNumberIsWrittenAsTyped() {
    Random random = new Random(2);
    DoubleStream typed =
        DoubleStream.generate(
            () -> Double.parseDouble(random.nextInt(1_000_000) + "E" + random.nextInt(-30, 4)));
    assertThat(typed.limit(200_000).filter(DecimalsTest::isWrong)).isEmpty();
  }

  @Test
  void soAreThePowersOfTwoAndTenAndTheirNeighbours() {
    DoubleStream edges =
        IntStream.range(-100, 100)
            .boxed()
            .flatMapToDouble(k -> DoubleStream.of(Math.scalb(1.0, k), Double.parseDouble("1E" + k)))
            .flatMap(x -> DoubleStream.of(x, -x, Math.nextUp(x), Math.nextDown(x)));
    assertThat(edges.filter(DecimalsTest::isWrong)).isEmpty();
    assertThat(written(-0.0)).isEqualTo("-0.0");
    assertThat(written(-Double.MIN_NORMAL)).isEqualTo("-2.2250738585072014E-308");
  }
}
