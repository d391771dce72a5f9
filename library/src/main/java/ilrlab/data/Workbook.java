package ilrlab.data;

import ilrlab.text.InputException;
import ilrlab.text.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Finds the sheets of an .xlsx file. ECMA-376 has the layout. */
final class Workbook {
    private static final String FOLDER = "xl/";
    private static final String BOOK = FOLDER + "workbook.xml";
    private static final String RELATIONS = FOLDER + "_rels/workbook.xml.rels";
    private static final long MOST_UNPACKED = (long) TextFiles.MAX_MEGABYTES << 20;

    private interface PartReader<T> {
        T read(Xml xml) throws XMLStreamException;
    }

    private record Relation(String id, String type, String part) {}

    private record Tab(String name, String id, boolean hidden) {}

    private final String name;
    private final Zip zip;
    private long unpacked;

    private Workbook(String name, Zip zip) {
        this.name = name;
        this.zip = zip;
    }

    static boolean recognises(Zip zip) {
        return zip.members().contains(BOOK);
    }

    /** {@code wanted} names a sheet, or a column of the only one, or is empty. */
    static Content read(String name, Zip zip, String wanted) throws IOException {
        List<Variable> sheets = new Workbook(name, zip).sheets(wanted);
        List<Variable> filled = sheets.stream().filter(Variable::usable).toList();
        if (filled.size() == 1
                && sheets.stream().noneMatch(sheet -> sheet.name().equals(wanted))
                && filled.get(0).reader().read() instanceof Content.Delimited only
                && only.text().contains(wanted)) {
            return new Content.Delimited(only.text(), wanted);
        }
        return Variable.read(name, sheets, wanted);
    }

    /** Only the one that is wanted, if there is such a one. */
    private List<Variable> sheets(String wanted) throws IOException {
        List<Relation> relations = elements(RELATIONS, "Relationship", xml -> {
            String target = xml.attribute("Target");
            return new Relation(
                    xml.attribute("Id"),
                    xml.attribute("Type"),
                    target.startsWith("/") ? target.substring(1) : FOLDER + target);
        });
        List<Tab> tabs = elements(
                BOOK,
                "sheet",
                xml -> new Tab(
                        xml.attribute("name"),
                        xml.attribute("id"),
                        xml.attribute("state").matches("hidden|veryHidden")));
        Limits.variables(name, Math.max(tabs.size(), relations.size()));
        Optional<Relation> shared = relations.stream()
                .filter(relation -> relation.type().endsWith("/sharedStrings"))
                .findFirst();
        List<String> strings =
                shared.isEmpty() ? List.of() : elements(shared.get().part(), "si", Xml::richText);
        boolean named = tabs.stream().anyMatch(tab -> tab.name().equals(wanted));
        List<Variable> sheets = new ArrayList<>();
        for (Tab tab : tabs) {
            if (named ? tab.name().equals(wanted) : !tab.hidden()) {
                String part = relations.stream()
                        .filter(relation -> relation.id().equals(tab.id()))
                        .findFirst()
                        .orElseThrow(() -> Faults.damaged(name, "a sheet is missing"))
                        .part();
                Worksheet sheet = part(part, xml -> new Worksheet(name, xml, strings));
                count(Math.max(0, sheet.characters() - zip.size(part)));
                sheets.add(new Variable(
                        tab.name(),
                        sheet.description(),
                        sheet.hasNumbers(),
                        () -> new Content.Delimited(sheet.text(), "")));
            }
        }
        return sheets;
    }

    private <T> List<T> elements(String part, String element, PartReader<T> reader) throws IOException {
        return part(part, xml -> {
            List<T> found = new ArrayList<>();
            while (xml.nextInside(0)) {
                if (xml.is(element)) {
                    found.add(reader.read(xml));
                }
            }
            return found;
        });
    }

    private <T> T part(String part, PartReader<T> reader) throws IOException {
        count(zip.size(part));
        return zip.read(part, in -> {
            try {
                return reader.read(new Xml(in));
            } catch (XMLStreamException | MissingResourceException e) {
                // The JDK's parser lacks the words for some of its complaints.
                throw Faults.damaged(name, "its " + InputException.quote(part) + " is no XML");
            }
        });
    }

    private void count(long bytes) {
        if (bytes < 0 || bytes > MOST_UNPACKED - unpacked) {
            throw Faults.unpacksPast(name, TextFiles.MAX_MEGABYTES);
        }
        unpacked += bytes;
    }
}
