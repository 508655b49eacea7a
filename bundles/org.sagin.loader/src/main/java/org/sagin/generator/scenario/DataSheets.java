package org.sagin.generator.scenario;

import java.util.List;
import java.util.Optional;
import org.sagin.dsl.Problem;
import org.sagin.dsl.Span;
import org.sagin.dsl.Spans;
import org.sagin.dsl.Wording;
import org.sagin.dsl.files.Library;
import org.sagin.dsl.settings.BlockValues;
import org.sagin.dsl.settings.Unit;
import org.sagin.dsl.settings.Values;
import org.sagin.model.scenario.Link;
import org.sagin.model.scenario.Quantity;
import org.sagin.network.DataSheet;
import org.sagin.network.LinkBudget;
import org.sagin.network.Modem;
import org.sagin.network.PointingJitter;
import org.sagin.network.Polarisation;

/** What a link's block says beyond power and gains, and whether those settings go together. */
final class DataSheets {
  private final LoadContext context;
  private final Link block;
  private final BlockValues values;

  DataSheets(LoadContext context, Link block) {
    this.context = context;
    this.block = block;
    values = BlockValues.of(block);
  }

  /** Reports each setting that lacks another that it needs. */
  void check() {
    checkBand();
    if (!modem().hasModes()) {
      for (String keyword : List.of("rolloff", "margin")) {
        idle(keyword, "a modem with modes", "add `modem dvb-s2x`, or remove it");
      }
    }
    if (values.takes("jitter")) {
      if (!values.isWritten("jitter")) {
        needs("divergence", "`jitter`", "add, for example, `jitter 2 urad`");
      }
      if (!values.isWritten("divergence")) {
        needs("jitter", "`divergence`", "add, for example, `divergence 15 urad`");
      }
      if (!values.isWritten("jitter") && !values.isWritten("divergence")) {
        idle(
            "outage",
            "`divergence` and `jitter`",
            "add, for example, `divergence 15 urad  jitter 2 urad`");
      }
    }
  }

  /** Such a band would reach below 0 Hz, so one of the two has the wrong unit. */
  private void checkBand() {
    if (si("bandwidth") > 2 * si("frequency")) {
      written("frequency")
          .or(() -> written("bandwidth"))
          .ifPresent(
              span ->
                  context.findings.add(
                      Problem.warning(
                              "impossible-band",
                              span,
                              "the `bandwidth` is over twice the `frequency`, which no carrier allows")
                          .withHint("check the units of both")));
    }
  }

  private void needs(String keyword, String other, String hint) {
    written(keyword)
        .ifPresent(
            span ->
                context.findings.add(
                    block,
                    Problem.error(
                            "missing-setting", span, Wording.code(keyword) + " needs " + other)
                        .withHint(hint)));
  }

  /**
   * Only a warning, so that a study can compare a modem with Shannon's bound. A line of the library
   * gets none, since the user cannot remove it.
   */
  private void idle(String keyword, String other, String hint) {
    written(keyword)
        .filter(
            span ->
                Library.entries().stream().noneMatch(entry -> entry.source().equals(span.source())))
        .ifPresent(
            span ->
                context.findings.add(
                    Problem.warning(
                            "idle-setting",
                            span,
                            Wording.code(keyword) + " does nothing without " + other)
                        .withHint(hint)));
  }

  private Optional<Span> written(String keyword) {
    return values.value(keyword).filter(Spans::isWritten).map(Spans::keyword);
  }

  LinkBudget refine(LinkBudget plain) {
    LinkBudget budget = plain.with(sheet());
    Optional<Quantity> eirp = values.quantity("eirp");
    if (eirp.isPresent()) {
      boolean density = Unit.of(Values.unitOf(eirp.get())).filter(Unit::isDensity).isPresent();
      budget = budget.withEirp(Values.si(eirp.get()) * (density ? plain.bandwidth() : 1));
    }
    if (values.isWritten("merit")) {
      budget = budget.withMerit(si("merit"));
    }
    return modem().hasModes() && !values.isWritten("threshold") ? budget.withThreshold(0) : budget;
  }

  private DataSheet sheet() {
    DataSheet sheet = DataSheet.PLAIN.withRate(values.si("rate").orElse(DataSheet.PLAIN.rate()));
    if (modem().hasModes()) {
      sheet = sheet.withModem(modem());
    }
    if (values.takes("scan")) {
      sheet =
          sheet
              .withScan(si("scan"))
              .withPolarisation(values.word("polarisation", Polarisation.class).orElseThrow());
    } else if (values.isWritten("jitter")) {
      sheet = sheet.withPointing(new PointingJitter(si("divergence"), si("jitter"), si("outage")));
    }
    return sheet;
  }

  private Modem modem() {
    return Modem.of(values.word("modem", Modem.Standard.class).orElseThrow())
        .withRolloff(si("rolloff"))
        .withMargin(si("margin"));
  }

  private double si(String keyword) {
    return values.si(keyword).orElseThrow();
  }
}
