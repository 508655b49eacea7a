package org.sagin.formats.internal.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads ahead through a JSON file's outermost objects, since what they say of their records, such
 * as a snapshot's time, may come after those.
 */
final class JsonEnvelopes {
  private static final int MOST_NAMES = 1000;
  private static final int MOST_COLUMNS = 32;

  /**
   * What one outermost object says.
   *
   * @param values its own values
   * @param header the names of the columns of its {@code data}, as pandas writes them
   * @param columns its keys that the reader knows, if it is a table saved column by column
   */
  record Envelope(@Nullable Row values, List<String> header, List<String> columns) {
    static final Envelope NONE = new Envelope(null, List.of(), List.of());
  }

  private final Rows rows;
  private final JsonParser ahead;

  JsonEnvelopes(Rows rows) throws IOException {
    this.rows = rows;
    this.ahead = Json.parser(rows.source());
  }

  /** The envelope of the next outermost value. There are none past an array or a record. */
  Envelope next() throws IOException {
    try {
      if (!ahead.isClosed() && ahead.nextToken() == JsonToken.START_OBJECT) {
        Envelope envelope = read(rows.start(1));
        if (envelope != null) {
          return envelope;
        }
      }
    } catch (JsonProcessingException e) {
      // The main pass meets the same fault, and reports it with its place.
    }
    ahead.close();
    return Envelope.NONE;
  }

  private @Nullable Envelope read(Row values) throws IOException {
    List<String> header = new ArrayList<>();
    Set<String> columns = new LinkedHashSet<>();
    List<String> others = new ArrayList<>();
    Set<Field> fields = EnumSet.noneOf(Field.class);
    while (ahead.nextToken() == JsonToken.FIELD_NAME) {
      String key = ahead.currentName();
      if (ahead.nextToken().isScalarValue()) {
        values.put(key, ahead.getText());
      } else if (key.equals("columns") && ahead.isExpectedStartArrayToken()) {
        while (ahead.nextToken() != JsonToken.END_ARRAY) {
          rows.source().checkCount(header.size(), MOST_NAMES, "columns", 0);
          header.add(ahead.getText());
          ahead.skipChildren();
        }
      } else {
        Column column = rows.columns().trial(key).meaning;
        if (column != null && column.field() != Field.POSITION && columns.size() < MOST_COLUMNS) {
          columns.add(key);
          fields.add(column.field());
        }
        if (others.size() < MOST_NAMES) {
          others.add(key);
        }
        ahead.skipChildren();
      }
    }
    if (rows.sink().suffices(values.fields())) {
      return null;
    }
    if (!rows.sink().suffices(fields)) {
      return new Envelope(values, header, List.of());
    }
    others.forEach(rows.columns()::named);
    return new Envelope(values, header, List.copyOf(columns));
  }
}
