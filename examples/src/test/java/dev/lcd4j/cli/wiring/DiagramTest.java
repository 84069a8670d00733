package dev.lcd4j.cli.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcd4j.Model;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DiagramTest {
  @Test
  void everyConnectionIsOneLevelWireOnItsOwnRow() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Circuit circuit = RandomCircuits.circuit(random);
      List<Element> lines = elements(parse(circuit), "line");

      assertThat(lines).hasSize((int) circuit.wires.stream().filter(w -> !w.isOpen()).count());
      assertThat(lines).extracting(line -> line.getAttribute("y1")).doesNotHaveDuplicates();
      for (Element line : lines) {
        assertThat(number(line, "y2")).isEqualTo(number(line, "y1"));
        assertThat(number(line, "x2")).isGreaterThan(number(line, "x1"));
      }
    }
  }

  @Test
  void noWireRunsUnderAPartThatItDoesNotTouch() throws Exception {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      Circuit circuit = RandomCircuits.circuit(random);
      Document document = parse(circuit);
      List<Wire> wires = circuit.wires.stream().filter(wire -> !wire.isOpen()).toList();
      List<Element> lines = elements(document, "line");
      List<Element> boxes =
          elements(document, "rect").stream()
              .filter(box -> number(box, "x") > 190 && number(box, "x") < 820)
              .toList();

      for (int row = 0; row < wires.size(); row++) {
        Element line = lines.get(row);
        assertThat(boxes.stream().filter(box -> meet(line, box)))
            .hasSameSizeAs(wires.get(row).hops());
      }
    }
  }

  @Test
  void modelNameIsOnlyEverText() throws Exception {
    Model model = Model.of("<b>&\"%s\0\uD800", Model.PLAIN_16X2.addressMap());
    Document document = parse(Circuit.gpio(model, Circuit.suggestedWiring(model)));

    assertThat(elements(document, "title").get(0).getTextContent()).startsWith("<b>&\"%s  :");
    assertThat(elements(document, "b")).isEmpty();
  }

  private static boolean meet(Element line, Element box) {
    int below = number(line, "y1") - number(box, "y");
    return below >= 0
        && below <= number(box, "height")
        && number(line, "x2") >= number(box, "x")
        && number(line, "x1") <= number(box, "x") + number(box, "width");
  }

  private static int number(Element element, String attribute) {
    return element.hasAttribute(attribute) ? Integer.parseInt(element.getAttribute(attribute)) : 0;
  }

  private static Document parse(Circuit circuit) throws Exception {
    byte[] bytes = Diagram.svg(circuit).getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  private static List<Element> elements(Document document, String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
