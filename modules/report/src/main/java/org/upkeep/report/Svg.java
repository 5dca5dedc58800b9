package org.upkeep.report;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.upkeep.support.Numbers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** A drawing, recorded by Batik as an SVG element that can stand in a page beside others. */
final class Svg {
  private static final int DECIMALS = 2;

  private final Element root;

  private Svg(Element root) {
    this.root = root;
  }

  /**
   * Records what a painter draws; one at a time, because all of Batik shares a number format.
   *
   * @param id unique in the page; every id in the drawing starts with it
   */
  static synchronized Svg draw(String id, int width, int height, Consumer<Graphics2D> painter) {
    var canvas = new Canvas(context(id));
    painter.accept(canvas);
    Element root = canvas.getRoot();
    root.removeChild(root.getElementsByTagName("defs").item(0)); // Empty, and always of one id.
    pinWidths(root, PageFont.TICKS);
    root.setAttribute("width", Integer.toString(width));
    root.setAttribute("height", Integer.toString(height));
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    return new Svg(root);
  }

  /** Returns the markup of a chart, which a screen reader announces by its description. */
  String asImage(String styleClass, String description) {
    root.setAttribute("class", styleClass);
    root.setAttribute("role", "img");
    root.setAttribute("aria-label", description);
    return markup() + "\n";
  }

  /** Returns the markup of a sample in a legend, which a screen reader skips. */
  String asSwatch() {
    root.setAttribute("aria-hidden", "true");
    return markup();
  }

  /** Makes each text as wide as it was laid out, whichever font the reader's browser has for it. */
  private static void pinWidths(Element element, PageFont inherited) {
    String size = element.getAttribute("font-size").replace("px", "");
    PageFont font = size.isEmpty() ? inherited : new PageFont(Integer.parseInt(size));
    if (element.getTagName().equals("text")) {
      element.setAttribute("textLength", Numbers.rounded(font.width(element.getTextContent()), 4));
      element.setAttribute("lengthAdjust", "spacingAndGlyphs");
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        pinWidths(inner, font);
      }
    }
  }

  private String markup() {
    var markup = new StringBuilder();
    write(root, markup);
    return markup.toString();
  }

  /** Writes through {@link Html#escape}, so that a chart's text is as safe as the page's. */
  private static void write(Node node, StringBuilder markup) {
    if (node instanceof Text text) {
      markup.append(Html.escape(text.getData()));
    } else if (node instanceof Element element) {
      markup.append('<').append(element.getTagName());
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        Node attribute = attributes.item(i);
        markup.append(' ').append(attribute.getNodeName());
        markup.append("=\"").append(Html.escape(attribute.getNodeValue())).append('"');
      }
      markup.append('>');
      for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
        write(child, markup);
      }
      markup.append("</").append(element.getTagName()).append('>');
    }
  }

  private static SVGGeneratorContext context(String id) {
    var defaults = new SVGGeneratorContext.GraphicContextDefaults();
    defaults.setFont(PageFont.TICKS);
    var context = SVGGeneratorContext.createDefault(emptyDocument());
    context.setGraphicContextDefaults(defaults);
    context.setPrecision(DECIMALS);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return super.generateID(id + "-" + prefix);
          }
        });
    return context;
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class Canvas extends SVGGraphics2D {
    Canvas(SVGGeneratorContext context) {
      super(context, /* textAsShapes= */ false);
      // JFreeChart saves and restores this hint, and Batik refuses to restore one that was unset.
      setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
      return new PageFont(font.getSize()).metrics();
    }
  }
}
