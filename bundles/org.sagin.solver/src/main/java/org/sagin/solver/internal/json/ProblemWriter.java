package org.sagin.solver.internal.json;

import static org.sagin.solver.internal.json.JsonOutput.objects;
import static org.sagin.solver.internal.json.JsonOutput.strings;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.sagin.solver.SlotProblem;

/** Writes {@code sagin-slot/1}. */
public final class ProblemWriter {
  private ProblemWriter() {}

  public static void write(SlotProblem problem, Writer out) throws IOException {
    List<String> ids = problem.satellites().stream().map(SlotProblem.Satellite::id).toList();
    try (JsonGenerator json = JsonOutput.openEntryPerLine(out)) {
      json.writeStartObject();
      json.writeStringField("format", ProblemReader.FORMAT);
      json.writeNumberField("packetBits", problem.packetBits());
      objects(
          json,
          "satellites",
          problem.satellites(),
          satellite -> {
            json.writeStringField("id", satellite.id());
            json.writeNumberField("terminals", satellite.terminals());
          });
      objects(
          json,
          "stations",
          problem.stations(),
          station -> {
            json.writeStringField("id", station.id());
            json.writeNumberField("bandwidthHz", station.bandwidth());
          });
      objects(
          json,
          "feeders",
          problem.feeders(),
          feeder -> {
            json.writeStringField("station", problem.stations().get(feeder.station()).id());
            json.writeStringField("satellite", ids.get(feeder.satellite()));
            json.writeNumberField("snr", feeder.snr());
            json.writeNumberField("distanceM", feeder.distance());
          });
      objects(
          json,
          "isls",
          problem.isls(),
          isl -> {
            json.writeStringField("a", ids.get(isl.a()));
            json.writeStringField("b", ids.get(isl.b()));
            json.writeNumberField("capacityBps", isl.capacity());
            json.writeNumberField("distanceM", isl.distance());
          });
      objects(
          json,
          "requests",
          problem.requests(),
          request -> {
            json.writeStringField("id", request.id());
            json.writeNumberField("packets", request.packets());
            json.writeStringField("satellite", ids.get(request.satellite()));
            json.writeFieldName("holders");
            strings(json, request.holders().stream().map(ids::get).toList());
          });
      if (!problem.seams().isEmpty()) {
        objects(
            json,
            "seams",
            problem.seams(),
            seam -> {
              json.writeStringField("shell", seam.shell());
              json.writeObjectField("phasing", seam.closed() ? seam.phasing() : null);
            });
      }
      if (problem.derated()) {
        json.writeBooleanField("derated", true);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}
