package org.sagin.formats.internal.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.sagin.formats.ImportException;
import org.sagin.formats.Limits;
import org.sagin.formats.internal.text.Source;

/** Parses JSON as people write it, within the limits, and words what is wrong with it. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.DEPTH)
                  .maxStringLength(Limits.LINE_CHARACTERS)
                  .build())
          .build();

  private Json() {}

  /** A parser at the start of the text, which is closed with the source. */
  static JsonParser parser(Source source) throws IOException {
    return FACTORY.createParser(source.open());
  }

  /** The line of the token at which the parser stands. */
  static long line(JsonParser json) {
    return json.currentTokenLocation().getLineNr();
  }

  static ImportException malformed(Source source, JsonParser json, JsonProcessingException e) {
    JsonLocation place = e.getLocation() == null ? json.currentLocation() : e.getLocation();
    if (e instanceof StreamConstraintsException) {
      return source.fault(
          place.getLineNr(),
          "too-large",
          "the JSON is nested deeper than the limit of "
              + Limits.DEPTH
              + " levels, or a value is too long",
          "check that this is the right file");
    }
    boolean cut = String.valueOf(e.getOriginalMessage()).contains("end-of-input");
    return source.fault(
        place.getLineNr(),
        "malformed-json",
        cut
            ? "the JSON ends before it is complete"
            : "the JSON is broken at column " + place.getColumnNr(),
        cut ? "download the file again" : "look there for a missing comma, quote or bracket");
  }
}
