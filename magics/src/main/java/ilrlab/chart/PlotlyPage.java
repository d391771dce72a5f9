package ilrlab.chart;

import com.google.gson.JsonElement;
import ilrlab.display.Html;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;

/** What a page needs to draw Plotly charts with no network. */
public final class PlotlyPage {
    private PlotlyPage() {}

    /** An element that {@link #scripts} turns into the chart. Until then, or without scripts, it shows the fallback. */
    public static String element(JsonElement plotly, String fallbackHtml) {
        return "<div class=\"chart\"><script type=\"application/json\">" + Html.scriptJson(plotly) + "</script>"
                + fallbackHtml + "</div>";
    }

    /** plotly.js, compressed from 11 MB to a quarter of that, and the code that unpacks it and draws every element. */
    public static String scripts() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(Html.resourceBytes(PlotlyPage.class, Html.webJar("plotly.js-dist") + "plotly.js"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "<script type=\"application/gzip\" id=\"plotly-packed\">"
                + Base64.getEncoder().encodeToString(packed.toByteArray()) + "</script>\n<script>\n"
                + Html.resource(PlotlyPage.class, "draw-charts.js") + "</script>\n";
    }

    static String of(String title, JsonElement plotly) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>" + Html.escape(title)
                + "</title>\n" + element(plotly, Html.escape(title)) + "\n" + scripts() + "</html>\n";
    }
}
