package org.questwright.playtest.run;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes the results of play-throughs as the XML that CI servers know from JUnit. */
public final class JunitXml {
  private JunitXml() {}

  public static String of(String suite, List<TestResult> outcomes) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", legal(suite));
      xml.writeAttribute("tests", Integer.toString(outcomes.size()));
      xml.writeAttribute(
          "failures",
          Long.toString(outcomes.stream().filter(outcome -> outcome.fault().isPresent()).count()));
      xml.writeAttribute("errors", "0");
      for (TestResult outcome : outcomes) {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(suite));
        xml.writeAttribute("name", legal(outcome.file()));
        xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", outcome.seconds()));
        if (outcome.fault().isPresent()) {
          List<String> report = outcome.fault().get().report();
          xml.writeStartElement("failure");
          xml.writeAttribute("message", legal(report.get(0)));
          xml.writeCharacters(legal(String.join("\n", report)));
          xml.writeEndElement();
        }
        xml.writeEndElement();
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
    } catch (XMLStreamException inMemory) {
      throw new IllegalStateException(inMemory);
    }
    return text + "\n";
  }

  /** XML has no way to write most control characters. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", "?");
  }
}
