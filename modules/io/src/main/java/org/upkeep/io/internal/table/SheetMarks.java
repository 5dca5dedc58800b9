package org.upkeep.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.upkeep.io.internal.text.Origin;

/**
 * What a sheet's XML says and the library does not pass on: which cells are merged over several
 * rows, and which formulas have the empty text for their value, as against no value at all.
 */
final class SheetMarks {
  private static final Pattern INDEX = Pattern.compile("(?i)(.*/)?_rels/workbook\\d*\\.xml\\.rels");
  private static final int BYTES_A_MARK = 200;

  private final Origin origin;
  private final List<CellRangeAddress> merges = new ArrayList<>();
  private final Set<Long> emptyTexts = new HashSet<>();
  private @Nullable String textCell;

  private SheetMarks(Origin origin) {
    this.origin = origin;
  }

  /** Reads the marks of the sheet with this relationship ID, in one pass over it. */
  static SheetMarks read(Path file, String id, Origin origin) throws IOException {
    var marks = new SheetMarks(origin);
    try (var zip = new ZipFile(file.toFile())) {
      for (String part : parts(zip, id)) {
        scan(zip, zip.getEntry(part), marks::note);
      }
    }
    marks.merges.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    return marks;
  }

  /** Returns the merges of more than one row, from the top down. Rows and columns count from 0. */
  List<CellRangeAddress> merges() {
    return merges;
  }

  boolean isEmptyText(CellAddress cell) {
    return emptyTexts.contains(key(cell));
  }

  private static long key(CellAddress cell) {
    return (long) cell.getRow() * Sheet.MOST_COLUMNS + cell.getColumn();
  }

  private void note(XMLStreamReader element) {
    switch (element.getLocalName()) {
      case "c" ->
          textCell =
              "str".equals(element.getAttributeValue(null, "t"))
                  ? element.getAttributeValue(null, "r")
                  : null;
      case "v" -> {
        if (textCell != null && isEmpty(element)) {
          emptyTexts.add(key(new CellAddress(textCell)));
          requireRoom();
        }
      }
      case "mergeCell" -> {
        var range = CellRangeAddress.valueOf(element.getAttributeValue(null, "ref"));
        if (range.getLastRow() > range.getFirstRow()) {
          merges.add(range);
          requireRoom();
        }
      }
      default -> {}
    }
  }

  private boolean isEmpty(XMLStreamReader element) {
    try {
      return element.getElementText().isEmpty();
    } catch (XMLStreamException e) {
      throw Workbook.damaged(origin);
    }
  }

  private void requireRoom() {
    if (merges.size() + emptyTexts.size() > Runtime.getRuntime().maxMemory() / BYTES_A_MARK) {
      throw origin.tooLarge(
          "too many merged cells and blank formulas for this heap; save the sheet as CSV");
    }
  }

  /** Returns the entry that the workbook's index gives for an ID, if there is such an entry. */
  private static List<String> parts(ZipFile zip, String id) throws IOException {
    var parts = new ArrayList<String>();
    for (ZipEntry index : zip.stream().filter(e -> INDEX.matcher(e.getName()).matches()).toList()) {
      URI folder = URI.create("/" + index.getName()).resolve("..");
      scan(
          zip,
          index,
          element -> {
            if (id.equals(element.getAttributeValue(null, "Id"))) {
              String target = element.getAttributeValue(null, "Target").replace(" ", "%20");
              parts.add(folder.resolve(target).getPath().substring(1));
            }
          });
    }
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> parts.stream().anyMatch(name::equalsIgnoreCase))
        .toList();
  }

  private static void scan(ZipFile zip, ZipEntry entry, Consumer<XMLStreamReader> atElement)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          atElement.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
