package org.sagin.formats.internal.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A JSON table saved column by column, as pandas does by default: {@code {"lat": {"0": 51.5, ...},
 * "lon": ...}}, or with arrays. One parser walks down each column, so that no column is held.
 */
final class JsonColumns {
  private JsonColumns() {}

  /** Delivers the rows of the outermost object's columns of these names. */
  static void read(Rows rows, List<String> names, @Nullable Row outer) throws IOException {
    List<JsonParser> columns = new ArrayList<>();
    for (String name : names) {
      columns.add(seek(Json.parser(rows.source()), name));
    }
    JsonParser lead = columns.get(0);
    while (true) {
      boolean more = advance(lead);
      for (JsonParser column : columns.subList(1, columns.size())) {
        if (advance(column) != more
            || (more && !Objects.equals(column.currentName(), lead.currentName()))) {
          throw rows.source()
              .fault(
                  column.currentTokenLocation().getLineNr(),
                  "malformed-json",
                  "the table's columns do not all have the same rows",
                  "save it as a list of records");
        }
      }
      if (!more) {
        return;
      }
      Row row = new Row(rows, lead.currentTokenLocation().getLineNr(), outer);
      for (int i = 0; i < names.size(); i++) {
        JsonParser column = columns.get(i);
        row.put(names.get(i), column.currentToken().isScalarValue() ? column.getText() : "");
      }
      rows.deliver(row);
    }
  }

  /** Goes to the start of the column. */
  private static JsonParser seek(JsonParser json, String name) throws IOException {
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      if (json.nextToken().isStructStart() && json.currentName().equals(name)) {
        json.clearCurrentToken();
        break;
      }
      json.skipChildren();
    }
    return json;
  }

  /** Goes to the column's next cell, if it has one. */
  private static boolean advance(JsonParser column) throws IOException {
    column.skipChildren();
    return !column.nextValue().isStructEnd();
  }
}
