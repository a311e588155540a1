package dev.keyproof.report;

import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.io.StringWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Results in the XML that CI servers read. What fails the run is a failure or an error; no other miss is a pass. */
final class JunitXml {
    private JunitXml() {}

    static String of(Results results) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute(
                    "name", PlainText.oneLine("Keyproof on " + results.engine().title()));
            xml.writeAttribute(
                    "tests",
                    String.valueOf(results.cases().size() + results.problems().size()));
            xml.writeAttribute(
                    "failures",
                    String.valueOf(
                            count(results, "failure") + results.problems().size()));
            xml.writeAttribute("errors", String.valueOf(count(results, "error")));
            xml.writeAttribute("skipped", String.valueOf(count(results, "skipped")));
            xml.writeAttribute(
                    "time",
                    seconds(results.cases().stream()
                            .mapToDouble(CaseResult::seconds)
                            .sum()));
            xml.writeStartElement("properties");
            xml.writeEmptyElement("property");
            xml.writeAttribute("name", "allowances");
            xml.writeAttribute("value", results.engine().allowances().toString());
            xml.writeEndElement();
            for (CaseResult result : results.cases()) {
                startCase(xml, result.profile(), result.id(), result.seconds());
                endCase(
                        xml,
                        outcome(result),
                        (result.status().isMiss()
                                        ? FindingText.opening(results.standingOf(result), result.profile())
                                        : "")
                                + results.findingsOf(result.id()).stream()
                                        .map(finding -> finding.title() + ". ")
                                        .collect(Collectors.joining())
                                + result.status() + ": " + result.brief(),
                        TerminalReport.describe(result));
            }
            for (String problem : results.problems()) {
                startCase(xml, "run", problem, 0);
                endCase(xml, "failure", problem, "");
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
        return text + "\n";
    }

    private static long count(Results results, String outcome) {
        return results.cases().stream()
                .filter(result -> outcome(result).equals(outcome))
                .count();
    }

    private static String outcome(CaseResult result) {
        if (result.failsRun()) {
            return result.status() == Status.ERROR ? "error" : "failure";
        }
        return result.status() == Status.PASS ? "" : "skipped";
    }

    private static String seconds(double taken) {
        return String.format(Locale.ROOT, "%.3f", taken);
    }

    private static void startCase(XMLStreamWriter xml, String group, String name, double taken)
            throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", "keyproof." + group);
        xml.writeAttribute("name", PlainText.oneLine(name));
        xml.writeAttribute("time", seconds(taken));
    }

    private static void endCase(XMLStreamWriter xml, String outcome, String message, String detail)
            throws XMLStreamException {
        if (!outcome.isEmpty()) {
            xml.writeStartElement(outcome);
            xml.writeAttribute("message", PlainText.oneLine(message));
            xml.writeCharacters(detail);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
