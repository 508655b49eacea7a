package org.sagin.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "1, 1",
    "0.1, 0.1",
    "-2.5e-7, -0.00000025",
    "1e9, 1000000000",
    "123456789012, 123456789000",
    "0.99999999999, 1",
    "0.30000000000000004, 0.3",
    "1e-300, 1E-300"
  })
  void writesPlainDecimals(double value, String expected) {
    assertThat(Decimal.significant(value, Decimal.DIGITS)).isEqualTo(expected);
  }

  @Test
  void agreesWithBigDecimal() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(22) - 9);
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(Decimal.DIGITS));
      assertThat(Decimal.significant(value, Decimal.DIGITS))
          .isEqualTo(rounded.stripTrailingZeros().toPlainString());
    }
  }

  @Test
  void textIsNeverAFormulaAndNumbersStayNumbers() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvTable table = new CsvTable(bytes, "a,b,c")) {
      table.text("=1+1").text("-2+3").number(-2.5).endRow();
      table.text("@SUM(A1)").text("\t+1").whole(-7).endRow();
      table.text("Tromsø, \"N\"").text("a=b").number(Double.NaN).endRow();
    }
    assertThat(bytes.toString(UTF_8))
        .isEqualTo("a,b,c\n'=1+1,'-2+3,-2.5\n'@SUM(A1),'\t+1,-7\n\"Tromsø, \"\"N\"\"\",a=b,\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 %",
    "1e-9, < 0.001 %",
    "0.000123, 0.012 %",
    "0.5, 50 %",
    "0.9996, 99.96 %",
    "0.999999, > 99.99 %",
    "1, 100 %",
    "NaN, –"
  })
  void aShareIsNeverRoundedToAllOrNothing(double share, String expected) {
    assertThat(Words.percent(share)).isEqualTo(expected);
  }

  @Test
  void quantitiesTakeAFittingUnit() {
    assertThat(Words.delay(0.012345)).isEqualTo("12.3 ms");
    assertThat(Words.delay(0.9999)).isEqualTo("1 s");
    assertThat(Words.duration(135)).isEqualTo("2 min 15 s");
    assertThat(Words.duration(8100)).isEqualTo("2 h 15 min");
    assertThat(Words.scaled(999.9e6, "bit/s")).isEqualTo("1 Gbit/s");
  }
}
