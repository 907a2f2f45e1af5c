package org.lasort.internal.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lasort.internal.report.chart.Axis;
import org.lasort.internal.report.chart.Chart;
import org.lasort.internal.report.chart.Figures;
import org.lasort.internal.report.chart.Point;
import org.lasort.internal.report.chart.Series;
import org.lasort.internal.report.chart.Style;
import org.lasort.internal.report.text.Numbers;

/** The chart model as the page's script reads it. Points are arrays, to keep the page small. */
final class PanelJson {
  private static final int VALUE_DIGITS = 6;

  /** Enough for any n, and for a level. */
  private static final int PLACE_DIGITS = 10;

  private final JsonGenerator json;
  private final Figures figures;
  private final Map<Style, Integer> styles = new LinkedHashMap<>();

  private PanelJson(JsonGenerator json, Figures figures) {
    this.json = json;
    this.figures = figures;
  }

  /** JSON that is safe inside a script element. */
  static String of(List<Panel> panels, Figures figures) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new PanelJson(json, figures).write(panels);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Only a "<" can end the element or open a comment in it, and JSON has one only in strings.
    return text.toString().replace("<", "\\u003c");
  }

  private void write(List<Panel> panels) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("panels");
    for (Panel panel : panels) {
      json.writeStartObject();
      strings("controls", panel.controls());
      json.writeArrayFieldStart("views");
      for (Panel.View view : panel.views()) {
        write(view);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("styles");
    for (Style style : styles.keySet()) {
      write(style);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(Panel.View view) throws IOException {
    Chart chart = view.chart();
    json.writeStartObject();
    strings("choices", view.choices());
    json.writeBooleanField("preferred", view.preferred());
    json.writeStringField("title", chart.title());
    json.writeStringField("form", chart.form().name());
    json.writeStringField("spread", chart.spread());
    json.writeStringField("figure", figures.link(chart).orElse(""));
    write("x", chart.x());
    write("y", chart.y());
    json.writeArrayFieldStart("series");
    for (Series series : chart.series()) {
      write(series, chart.form() == Chart.Form.LINES ? PLACE_DIGITS : VALUE_DIGITS);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(String name, Axis axis) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("label", axis.label());
    json.writeBooleanField("log", axis.log());
    json.writeEndObject();
  }

  private void write(Series series, int placeDigits) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", series.name());
    if (!series.key().equals(series.name())) {
      json.writeStringField("key", series.key());
    }
    json.writeNumberField("style", styles.computeIfAbsent(series.style(), style -> styles.size()));
    json.writeBooleanField("shown", series.shown());
    json.writeArrayFieldStart("points");
    for (Point point : series.points()) {
      json.writeStartArray();
      number(point.x(), placeDigits);
      number(point.y(), VALUE_DIGITS);
      number(point.spread(), VALUE_DIGITS);
      if (point.doubtful() || !point.note().isEmpty()) {
        json.writeString(point.note());
      }
      if (point.doubtful()) {
        json.writeBoolean(true);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(Style style) throws IOException {
    json.writeStartObject();
    json.writeStringField("light", style.colour().onLight());
    json.writeStringField("dark", style.colour().onDark());
    json.writeNumberField("width", style.dash() == Style.Dash.NONE ? 0 : style.width());
    json.writeArrayFieldStart("dash");
    for (float length : style.dash().pattern()) {
      json.writeNumber(length);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("marker");
    for (double coordinate : style.marker().outline()) {
      json.writeNumber(Math.round(100 * coordinate) / 100.0);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private void number(double value, int digits) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Numbers.significant(value, digits));
    } else {
      json.writeNull();
    }
  }
}
