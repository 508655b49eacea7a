package org.sagin.solver.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The steps that the two writers share. */
final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** Writes the fields of one entry. */
  interface Fields<T> {
    void write(T entry) throws IOException;
  }

  private JsonOutput() {}

  static JsonGenerator open(Writer out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  static <T> void objects(JsonGenerator json, String name, List<T> entries, Fields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T entry : entries) {
      json.writeStartObject();
      fields.write(entry);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void strings(JsonGenerator json, List<String> texts) throws IOException {
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
