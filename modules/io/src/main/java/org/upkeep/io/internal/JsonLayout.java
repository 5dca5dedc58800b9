package org.upkeep.io.internal;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.util.MinimalPrettyPrinter;

/**
 * Lays JSON out for editing by hand: a field or list entry a line, with each entry of a list kept
 * on its one line.
 */
final class JsonLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  static ObjectWriteContext context() {
    return new ObjectWriteContext.Base() {
      @Override
      public PrettyPrinter getPrettyPrinter() {
        return new JsonLayout();
      }
    };
  }

  @Override
  public void beforeObjectEntries(JsonGenerator out) {
    gap(out, "", 0);
  }

  @Override
  public void writeObjectNameValueSeparator(JsonGenerator out) {
    out.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) {
    out.writeRaw(',');
    gap(out, " ", 0);
  }

  @Override
  public void writeEndObject(JsonGenerator out, int entries) {
    close(out, entries, '}');
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) {
    gap(out, "", 0);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) {
    out.writeRaw(',');
    gap(out, " ", 0);
  }

  @Override
  public void writeEndArray(JsonGenerator out, int entries) {
    close(out, entries, ']');
  }

  private static void close(JsonGenerator out, int entries, char bracket) {
    if (entries > 0) {
      gap(out, "", -1);
    }
    out.writeRaw(bracket);
    if (out.streamWriteContext().getParent().inRoot()) {
      out.writeRaw('\n');
    }
  }

  /** Starts a new line, or writes {@code inline} when anywhere within an entry of a list. */
  private static void gap(JsonGenerator out, String inline, int outdent) {
    int depth = 0;
    for (TokenStreamContext outer = out.streamWriteContext().getParent();
        outer != null;
        outer = outer.getParent()) {
      if (outer.inArray()) {
        out.writeRaw(inline);
        return;
      }
      depth++;
    }
    out.writeRaw("\n" + "  ".repeat(depth + outdent));
  }
}
