package io.cellwright.formats.sheets;

import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;

/** Walks through one part of a workbook without holding it in memory. */
final class Xml {

    /** The parser holds a whole tag, text or comment in memory. */
    private static final int LONGEST_PIECE = 1 << 20;

    private final XMLStreamReader reader;
    private long bytesInPiece;

    Xml(InputStream part, String name) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", "100");
        this.reader = factory.createXMLStreamReader(new ProxyInputStream(part) {
            @Override
            protected void afterRead(int count) {
                bytesInPiece += count;
                if (bytesInPiece > LONGEST_PIECE) {
                    throw InvalidInputException.tooLarge(
                            Place.of(name), "the workbook unpacks to a value longer than any spreadsheet holds");
                }
            }
        });
    }

    /** The name of the next element that opens before {@code parent} closes, or else null. */
    @Nullable
    String next(String parent) throws XMLStreamException {
        while (reader.hasNext()) {
            bytesInPiece = 0;
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return reader.getLocalName();
            }
            if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(parent)) {
                return null;
            }
        }
        return null;
    }

    /** Moves to the next element of this name before {@code parent} closes. */
    boolean find(String element, String parent) throws XMLStreamException {
        String name = next(parent);
        while (name != null && !name.equals(element)) {
            name = next(parent);
        }
        return name != null;
    }

    /** Empty where the current element lacks it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    String text() throws XMLStreamException {
        return unescape(reader.getElementText());
    }

    /** The runs of a string joined, without the phonetic guides of Japanese text. */
    String richText(String parent) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (String name = next(parent); name != null; name = next(parent)) {
            if (name.equals("rPh")) {
                find("", "rPh");
            } else if (name.equals("t") && text.length() < Cell.LONGEST) {
                text.append(text());
            }
        }
        return text.toString();
    }

    /** Workbooks write some characters as _x000D_. */
    private static String unescape(String text) {
        return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
    }
}
