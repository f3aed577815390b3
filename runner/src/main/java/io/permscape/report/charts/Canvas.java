package io.permscape.report.charts;

import static io.permscape.report.charts.Outline.number;

import io.permscape.api.Figure;
import io.permscape.report.print.Label;
import io.permscape.report.print.PluginMarks;
import io.permscape.report.print.Printable;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * An SVG image that grows to hold what is drawn on it. It uses attributes alone, with no style
 * sheet or id, so that it looks the same in a page, in an editor and after conversion to PDF.
 */
final class Canvas {
  static final String INK = "#1a1a1a";
  static final String PAPER = "#ffffff";
  static final double MARGIN = 8;

  private static final String PLUGIN_INK = "#a3200b";
  private static final String FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif";

  /** Which part of a text stands at the given x. */
  enum Align {
    START,
    MIDDLE,
    END
  }

  /** Its attributes are names and values in turn. */
  private record Element(String name, String text, List<String> attributes) {}

  private final List<Element> elements = new ArrayList<>();
  private double width;
  private double bottom;
  private boolean namesPlugin;

  Canvas(double width) {
    this.width = width;
  }

  /** Returns the lowest edge of the text and rectangles so far. */
  double bottom() {
    return bottom;
  }

  void rectangle(Box box, String fill, String... attributes) {
    List<String> all = new ArrayList<>();
    all.addAll(List.of("x", number(box.left()), "y", number(box.top()), "fill", fill));
    all.addAll(List.of("width", number(box.width()), "height", number(box.height())));
    all.addAll(List.of(attributes));
    elements.add(new Element("rect", "", all));
    include(box.right(), box.bottom());
  }

  void path(Outline outline, String fill, String... attributes) {
    if (!outline.isEmpty()) {
      List<String> all = new ArrayList<>(List.of("d", outline.toString(), "fill", fill));
      all.addAll(List.of(attributes));
      elements.add(new Element("path", "", all));
    }
  }

  void stroke(Outline outline, String colour, double thickness) {
    path(outline, "none", "stroke", colour, "stroke-width", number(thickness));
  }

  void text(TextBlock block, double x, double top, Align align) {
    text(block, x, top, align, INK);
  }

  void text(TextBlock block, double x, double top, Align align, String ink) {
    double lineTop = top;
    for (String line : block.lines()) {
      double left = x - before(block.width(line), align);
      line(block, line, ink, "x", number(left), "y", number(lineTop + baseline(block)));
      lineTop += block.lineHeight();
      include(left + block.width(line), lineTop);
    }
  }

  /** Draws text that reads upwards; its start is its lower end. */
  void upwardText(TextBlock block, double left, double y, Align align) {
    double lineLeft = left;
    for (String line : block.lines()) {
      double start = y + before(block.width(line), align);
      String origin = number(lineLeft + baseline(block)) + " " + number(start);
      line(block, line, INK, "transform", "translate(" + origin + ") rotate(-90)");
      lineLeft += block.lineHeight();
      include(lineLeft, start);
    }
  }

  /** Adds a line of small print below all else. */
  void footnote(Label note) {
    text(TextBlock.of(note, TextBlock.SMALL, width - 2 * MARGIN), MARGIN, bottom + 6, Align.START);
  }

  private static double before(double length, Align align) {
    return switch (align) {
      case START -> 0;
      case MIDDLE -> length / 2;
      case END -> length;
    };
  }

  private static double baseline(TextBlock block) {
    return 0.97 * block.size();
  }

  private void line(TextBlock block, String line, String ink, String... place) {
    List<String> all = new ArrayList<>(List.of(place));
    if (block.size() != TextBlock.NORMAL) {
      all.addAll(List.of("font-size", number(block.size())));
    }
    namesPlugin |= block.origin() != Label.Origin.OTHER;
    if (block.standsOut()) {
      all.addAll(List.of("font-weight", "bold", "fill", PLUGIN_INK));
    } else if (!ink.equals(INK)) {
      all.addAll(List.of("fill", ink));
    }
    // Whatever font the reader has, the line takes exactly the room that was kept for it.
    all.addAll(
        List.of("textLength", number(block.width(line)), "lengthAdjust", "spacingAndGlyphs"));
    elements.add(new Element("text", line, all));
  }

  private void include(double x, double y) {
    width = Math.max(width, x + MARGIN);
    bottom = Math.max(bottom, y);
  }

  Drawing finish(Figure figure) {
    if (namesPlugin) {
      footnote(Label.plain(PluginMarks.FOOTNOTE));
    }
    long pixels = Math.round(width);
    String across = Long.toString(pixels);
    String down = Long.toString(Math.round(bottom + MARGIN));
    StringWriter svg = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(svg);
      xml.writeStartElement("svg");
      xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
      write(xml, List.of("width", across, "height", down, "viewBox", "0 0 " + across + " " + down));
      write(xml, List.of("role", "img", "fill", INK, "text-rendering", "geometricPrecision"));
      write(xml, List.of("font-family", FONTS, "font-size", number(TextBlock.NORMAL)));
      write(xml, new Element("title", Printable.of(figure.title()), List.of()));
      write(xml, new Element("desc", Printable.of(figure.caption()), List.of()));
      write(xml, new Element("rect", "", List.of("width", across, "height", down, "fill", PAPER)));
      for (Element element : elements) {
        write(xml, element);
      }
      xml.writeEndElement();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("cannot write the figure " + figure.name(), e);
    }
    return new Drawing(svg.toString(), pixels);
  }

  private static void write(XMLStreamWriter xml, Element element) throws XMLStreamException {
    xml.writeCharacters("\n");
    if (element.text().isEmpty()) {
      xml.writeEmptyElement(element.name());
      write(xml, element.attributes());
    } else {
      xml.writeStartElement(element.name());
      write(xml, element.attributes());
      xml.writeCharacters(element.text());
      xml.writeEndElement();
    }
  }

  private static void write(XMLStreamWriter xml, List<String> attributes)
      throws XMLStreamException {
    for (int i = 0; i < attributes.size(); i += 2) {
      xml.writeAttribute(attributes.get(i), attributes.get(i + 1));
    }
  }
}
