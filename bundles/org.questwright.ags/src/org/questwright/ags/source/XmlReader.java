package org.questwright.ags.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.questwright.media.OutOfMemoryMessage;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML into elements that know their lines. It refuses a DOCTYPE, and so all entities. */
final class XmlReader extends DefaultHandler {
  private static final int MAX_DEPTH = 200;
  private static final int SHORT = 64;

  /** AGS writes control characters in a way that XML forbids, so they travel in disguise. */
  private static final Pattern CONTROL = Pattern.compile("&#x(1\\p{XDigit}|[1-8BCEF]);");

  private static final char DISGUISE = '\uFDD0';

  private final String file;
  private final Deque<AgfElement> open = new ArrayDeque<>();
  private final Map<String, String> shared = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private IntSupplier line = () -> 0;

  private XmlReader(String file) {
    this.file = file;
  }

  /** Returns an element whose only child is the document's root. */
  static AgfElement read(String file, String xml) throws InputException {
    XmlReader reader = new XmlReader(file);
    AgfElement document = new AgfElement("", Location.of(file));
    reader.open.push(document);
    try {
      String legal =
          CONTROL
              .matcher(withoutDeclaration(xml))
              .replaceAll(c -> "" + (char) (DISGUISE + Integer.parseInt(c.group(1), 16)));
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(legal)), reader);
      return document;
    } catch (SAXParseException e) {
      throw new InputException(
          new Location(file, Math.max(0, e.getLineNumber()), Math.max(0, e.getColumnNumber()), 0),
          "the file is damaged or cut off: " + e.getMessage());
    } catch (SAXException | IOException e) {
      throw new InputException(file, "the file is damaged: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    } catch (OutOfMemoryError e) {
      reader.open.clear();
      reader.shared.clear();
      document.clear();
      throw new InputException(file, "the file " + OutOfMemoryMessage.LACKING);
    }
  }

  /** XML allows nothing before its declaration, but editors leave blank lines there. */
  private static String withoutDeclaration(String xml) {
    return xml.startsWith("<") ? xml : xml.replaceFirst("\\A(\\s*+)<\\?xml[^>\n]*>", "$1");
  }

  @Override
  @NonNullByDefault({})
  public void setDocumentLocator(Locator locator) {
    line = locator::getLineNumber;
  }

  @Override
  @NonNullByDefault({})
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (open.size() > MAX_DEPTH) {
      throw new SAXException("its elements are nested too deeply");
    }
    AgfElement element = new AgfElement(name, new Location(file, line.getAsInt(), 0, 0));
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!Set.of("xml:space", "IsNull").contains(attributes.getQName(i))) {
        AgfElement attribute = new AgfElement(attributes.getQName(i), element.location());
        attribute.setText(attributes.getValue(i));
        element.add(attribute);
      }
    }
    open.element().add(element);
    open.push(element);
    text.setLength(0);
  }

  @Override
  @NonNullByDefault({})
  public void characters(char[] characters, int start, int length) {
    for (int i = start; i < start + length; i++) {
      char c = characters[i];
      text.append(c >= DISGUISE && c < DISGUISE + ' ' ? (char) (c - DISGUISE) : c);
    }
  }

  @Override
  @NonNullByDefault({})
  public void endElement(String uri, String local, String name) {
    // Most texts repeat, and a large project has a million of them.
    String value = text.toString();
    open.pop()
        .setText(
            value.length() > SHORT
                ? value
                : requireNonNull(shared.computeIfAbsent(value, same -> same)));
    text.setLength(0);
  }
}
