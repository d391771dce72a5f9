package ilrlab.notebook;

import com.google.gson.JsonObject;
import ilrlab.display.Html;
import ilrlab.display.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders a Markdown cell as Jupyter does: maths is set aside first, so that its underscores are not emphasis. */
final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    private static final Pattern CODE_OR_MATHS = Pattern.compile(
            String.join(
                    "|",
                    "(?<fence>`++|~{3,}+).*?\\k<fence>",
                    "\\\\[$`]",
                    "\\$\\$(?<displayed>.+?)\\$\\$",
                    "(?<environment>\\\\begin\\{(?<name>[a-z]++\\*?)}.*?\\\\end\\{\\k<name>})",
                    "\\$(?<inline>(?:[^$\\\\\\n]++|\\\\.|\\n(?!\\n))++)\\$(?!\\d)"),
            Pattern.DOTALL);

    private static final Pattern PLACE = Pattern.compile("\ue000(\\d{1,9})\ue001");

    private Markdown() {}

    /** Images that are attached to the cell, or that lie under {@code folder}, are embedded. */
    static String html(JsonObject cell, Path folder) {
        List<String> maths = new ArrayList<>();
        String source = Notebook.text(cell.get("source")).replace("\ue000", "");
        String text = CODE_OR_MATHS.matcher(source).replaceAll(match -> setAside(match.group(), maths));
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(text);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Image image) {
                embedded(image.getDestination(), cell, folder).ifPresent(image::setDestination);
            }
        });
        String html = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
        return PLACE.matcher(html)
                .replaceAll(place -> Matcher.quoteReplacement(maths.get(Integer.parseInt(place.group(1)))));
    }

    /** An element that the report's script typesets. {@code latex} may have its dollar signs. */
    static String maths(String latex) {
        boolean inline = latex.startsWith("$") && !latex.startsWith("$$");
        return "<span class=\"maths" + (inline ? "" : " displayed") + "\">"
                + Html.escape(latex.replaceAll("^\\$+|\\$+$", "")) + "</span>";
    }

    private static String setAside(String found, List<String> maths) {
        if (!found.startsWith("$") && !found.startsWith("\\begin")) {
            return Matcher.quoteReplacement(found);
        }
        maths.add(maths(found));
        return "\ue000" + (maths.size() - 1) + "\ue001";
    }

    private static Optional<String> embedded(String destination, JsonObject cell, Path folder) {
        if (Json.at(cell, "attachments", destination.replaceFirst("^attachment:", "")) instanceof JsonObject forms) {
            return forms.entrySet().stream()
                    .findFirst()
                    .map(form -> "data:" + form.getKey() + ";base64,"
                            + Notebook.text(form.getValue()).replaceAll("\\s", ""));
        }
        Matcher name = Pattern.compile("(?i)[^:]*\\.(png|jpe?g|gif|svg|webp)").matcher(destination);
        if (!name.matches()) {
            return Optional.empty();
        }
        String type =
                name.group(1).toLowerCase(Locale.ROOT).replace("jpg", "jpeg").replace("svg", "svg+xml");
        try {
            return Optional.of("data:image/" + type + ";base64,"
                    + Base64.getEncoder()
                            .encodeToString(Files.readAllBytes(folder.resolve(destination.replace("%20", " ")))));
        } catch (IOException | InvalidPathException missing) {
            return Optional.empty();
        }
    }
}
