package ilrlab.notebook;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.chart.PlotlyPage;
import ilrlab.display.Html;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.files.AtomicFiles;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An executed notebook as one HTML page that needs no network. */
public final class Report {
    /** The still images behind the live charts are left out of a page that would be larger than this with them. */
    private static final int SIZE_LIMIT = 4_900_000;

    private static final int MAX_TEXT = 100_000;
    private static final Pattern FONT_SOURCES = Pattern.compile("src:url\\((fonts/[^)]+\\.woff2)\\)[^;}]*");

    private final Path source;
    private final boolean stillImages;

    private Report(Path source, boolean stillImages) {
        this.source = source.toAbsolutePath();
        this.stillImages = stillImages;
    }

    /** {@code source} is the notebook's file, which gives the title and the folder of its images. */
    public static void write(Notebook notebook, Path source, Path file) {
        String body = new Report(source, true).body(notebook);
        String scripts = (body.contains("<span class=\"maths") ? katex() : "")
                + (body.contains("<div class=\"chart\">") ? PlotlyPage.scripts() : "");
        if (body.length() + scripts.length() > SIZE_LIMIT) {
            body = new Report(source, false).body(notebook);
        }
        AtomicFiles.write(file, """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                <main>
                %s<footer>%s</footer>
                </main>
                %s</body>
                </html>
                """.formatted(
                        Html.escape(String.valueOf(source.getFileName())),
                        Html.resource(Report.class, "report.css"),
                        body,
                        Html.escape(Product.banner()),
                        scripts));
    }

    private String body(Notebook notebook) {
        return notebook.cells().stream().map(this::cell).collect(Collectors.joining("\n", "", "\n"));
    }

    private String cell(JsonObject cell) {
        String type = Json.text(cell, "cell_type");
        if (type.equals("markdown")) {
            return markdown(cell);
        }
        String outputs = Json.items(cell, "outputs").stream().map(this::output).collect(Collectors.joining("\n"));
        return pre(type.equals("code") ? "source" : "", Notebook.text(cell.get("source"))) + "\n<div class=\"outputs\">"
                + outputs + "</div>";
    }

    private String markdown(JsonObject cell) {
        return Markdown.html(cell, Objects.requireNonNull(source.getParent()));
    }

    private String output(JsonElement output) {
        return switch (Json.text(output, "output_type")) {
            case "stream" ->
                pre(Json.text(output, "name").equals("stderr") ? "error" : "", Notebook.text(Json.at(output, "text")));
            case "error" ->
                pre(
                        "error",
                        Json.items(output, "traceback").stream().map(Json::text).collect(Collectors.joining("\n")));
            default -> richest(Json.at(output, "data"));
        };
    }

    private String richest(JsonElement forms) {
        Function<String, String> form = type -> Notebook.text(Json.at(forms, type));
        String text = form.apply(Output.TEXT);
        String image = form.apply(Output.PNG).isEmpty()
                ? ""
                : "<img alt=\"" + Html.escape(text) + "\" src=\"data:image/png;base64," + form.apply(Output.PNG)
                        + "\">";
        if (Json.at(forms, Output.PLOTLY) instanceof JsonObject plotly) {
            return PlotlyPage.element(plotly, stillImages && !image.isEmpty() ? image : pre("", text));
        }
        if (!form.apply(Output.MARKDOWN).isEmpty()) {
            return markdown(Json.object("source", form.apply(Output.MARKDOWN)));
        }
        if (!form.apply(Output.LATEX).isEmpty()) {
            return Markdown.maths(form.apply(Output.LATEX));
        }
        return Stream.of(form.apply(Output.HTML), image)
                .filter(html -> !html.isEmpty())
                .findFirst()
                .orElseGet(() -> pre("", text));
    }

    private static String pre(String style, String text) {
        String shown = text.length() <= MAX_TEXT
                ? text
                : text.substring(0, MAX_TEXT / 2) + "\n... " + (text.length() - MAX_TEXT)
                        + " characters are left out ...\n" + text.substring(text.length() - MAX_TEXT / 2);
        return "<pre class=\"" + style + "\">" + Html.escape(shown) + "</pre>";
    }

    private static String katex() {
        String folder = Html.webJar("katex") + "dist/";
        String css = FONT_SOURCES
                .matcher(Html.resource(Report.class, folder + "katex.min.css"))
                .replaceAll(font -> "src:url(data:font/woff2;base64,"
                        + Base64.getEncoder().encodeToString(Html.resourceBytes(Report.class, folder + font.group(1)))
                        + ")");
        return "<style>" + css + "</style>\n<script>" + Html.resource(Report.class, folder + "katex.min.js")
                + "</script>\n<script>\n" + Html.resource(Report.class, "typeset.js") + "</script>\n";
    }
}
