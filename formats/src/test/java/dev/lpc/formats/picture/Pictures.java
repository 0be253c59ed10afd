package dev.lpc.formats.picture;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Random circuits, and drawing and parsing in memory. */
final class Pictures {
    private Pictures() {}

    /** It has up to this many gates, since some powers do nothing. */
    static Circuit circuit(int d, int qudits, int gates, long seed) {
        Random random = new Random(seed);
        Circuit.Builder circuit = Circuit.builder(Dimension.of(d), qudits);
        for (int i = 0; i < gates; i++) {
            Gate gate = Gate.values()[random.nextInt(Gate.values().length)];
            long power = random.nextBoolean() ? 1 : random.nextLong();
            int first = random.nextInt(qudits);
            int second = random.nextInt(qudits);
            if (gate.arity() == 1) circuit.add(gate, power, first);
            else if (first != second) circuit.add(gate, power, first, second);
        }
        return circuit.build();
    }

    /** All the steps of a file. */
    static Content read(String name, String text) throws IOException {
        return Format.ofFileName(name)
                .orElseThrow()
                .read(Text.of(name, text), new ReadOptions(null, warning -> {}).keepingSteps());
    }

    static String draw(Format format, Content content) throws IOException {
        StringBuilder out = new StringBuilder();
        format.write(content, out);
        return out.toString();
    }

    static Element parse(String xml) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new AssertionError("not well-formed XML", e);
        }
    }

    static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
