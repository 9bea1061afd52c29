package org.sofi.io.internal.molecule;

import java.io.Reader;
import java.io.UncheckedIOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sofi.io.ReadException;
import org.sofi.io.internal.frame.FormatParser;
import org.sofi.io.internal.frame.FrameSplitter;
import org.sofi.io.internal.text.LineSource;

/**
 * Chemical Markup Language. A frame is an outermost molecule, with the molecules inside it. No
 * document type is read, so nothing is fetched and no entity is expanded.
 */
public final class CmlParser implements FormatParser {
  private @Nullable XMLStreamReader xml;

  /** Blank lines before the declaration are no XML, so the parser does not see them. */
  private long linesSkipped;

  private boolean inProlog = true;

  @Override
  public void split(LineSource in, FrameSplitter frame) {
    try {
      XMLStreamReader reader = xml == null ? open(in) : xml;
      xml = reader;
      while (reader.hasNext()) {
        reader.next();
        inProlog &= !reader.isStartElement();
        if (reader.isStartElement() && reader.getLocalName().equals("molecule")) {
          long line = linesSkipped + reader.getLocation().getLineNumber();
          CmlMolecule molecule = new CmlMolecule(reader, linesSkipped);
          frame.supply(line, molecule.bytes(), molecule);
          return;
        }
      }
    } catch (XMLStreamException e) {
      throw malformed(in, e);
    } catch (ReadException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      // The JDK's parser lacks the text of some of its own messages, and throws for that.
      throw new ReadException(in.source, in.number, "the XML is faulty", e);
    }
  }

  private ReadException malformed(LineSource in, XMLStreamException cause) {
    String message = String.valueOf(cause.getMessage());
    String reason =
        message
            .substring(message.lastIndexOf('\n') + 1)
            .replace("Message: ", "")
            .replaceAll("\\p{C}", "?");
    long line =
        cause.getLocation() == null
            ? in.number
            : linesSkipped + cause.getLocation().getLineNumber();
    return new ReadException(
        in.source,
        Math.min(line, in.number),
        "the XML is faulty: " + reason.substring(0, Math.min(reason.length(), 200)),
        cause);
  }

  private XMLStreamReader open(LineSource in) throws XMLStreamException {
    if (in.nextNonBlank()) {
      in.replace(in.text().stripLeading());
      in.pushBack();
    }
    linesSkipped = in.linesPassed();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(new Characters(in));
  }

  /** The lines as characters, already decoded whatever encoding the document declares. */
  private final class Characters extends Reader {
    private final LineSource in;
    private String line = "";
    private int position;
    private boolean hasDoctype;

    Characters(LineSource in) {
      this.in = in;
    }

    @Override
    public int read(char[] target, int offset, int length) {
      if (position == line.length()) {
        if (!in.next()) {
          if (inProlog && hasDoctype) {
            // At an end of file inside a DOCTYPE, the JDK's parser prints to standard error.
            throw in.error("the XML is cut off before its first element");
          }
          return -1;
        }
        line = in.text() + "\n";
        position = 0;
        hasDoctype = hasDoctype || (inProlog && line.contains("<!DOCTYPE"));
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
