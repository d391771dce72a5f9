package ilrlab.data;

import ilrlab.text.Interruption;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks through the elements of an XML document. It resolves no entity, and so opens nothing else. */
final class Xml {
    private static final int BYTE_ORDER_MARK = 0xfeff;

    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Given bytes, the JDK's parser would print its complaints about their encoding.
        PushbackReader text = new PushbackReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        int first = text.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            text.unread(first);
        }
        reader = factory.createXMLStreamReader(text);
    }

    /** Of the element whose start was found last. The root's is 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next start of an element inside the one at this depth, or else past that one's end. */
    boolean nextInside(int outer) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            Interruption.check();
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                return true;
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** In any namespace. Empty if there is none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** Moves past the element's end. */
    String text() throws XMLStreamException {
        depth--;
        return reader.getElementText();
    }

    /** The runs of a workbook's string, without their phonetic guides. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        boolean phonetic = false;
        while (nextInside(outer)) {
            phonetic = depth == outer + 1 ? is("rPh") : phonetic;
            if (is("t") && !phonetic) {
                text.append(text());
            }
        }
        return text.toString();
    }
}
