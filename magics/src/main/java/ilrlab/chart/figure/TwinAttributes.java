package ilrlab.chart.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The attributes that a figure with a twin may have, as patterns for "path=value". A trace's path begins with its type,
 * and an array's value is "[]". Add one only after seeing that the twin then shows what Plotly does.
 */
final class TwinAttributes {
    private static final String NUMBER = "[-\\d.E]+";

    /** Plotly typesets what stands between two dollar signs. */
    private static final String NO_MATHS = "[^$]*+\\$?[^$]*+";

    private static final String TRACE = "(scatter|bar|histogram|heatmap)\\.";
    private static final String AXIS = "layout\\.[xy]axis\\.";

    private static final List<String> DRAWN = List.of(
            "layout\\.([xy]axis\\.)?title\\.text=" + NO_MATHS,
            "layout\\.(showlegend=(true|false)|barmode=(group|stack|relative|overlay))",
            AXIS + "(type=(-|linear|log|category)|range=\\[]|autorange=(true|false|reversed)|showgrid=(true|false))",
            TRACE + "(type=.*|[xy]=\\[]|xaxis=x|yaxis=y|visible=true|showlegend=(true|false)|name=" + NO_MATHS + ")",
            "(scatter|bar|histogram)\\.((marker\\.)?opacity=" + NUMBER + "|marker\\.color=.*)",
            "scatter\\.(mode=(lines|markers|lines\\+markers)|marker\\.(size=.*|symbol=circle))",
            "scatter\\.line\\.(color=.*|width=" + NUMBER + "|dash=\\w+|shape=(linear|hv|vh))",
            "scatter\\.(fill=(none|tozero[xy]|tonext[xy]|toself)|fillcolor=.*)",
            "bar\\.orientation=[vh]",
            "histogram\\.(nbins[xy]=\\d+|histfunc=count|histnorm=(|percent|probability|density|probability density))",
            "heatmap\\.z=\\[]");

    /** The twin has its own size, fonts and frame; and the rest shows only under the pointer, or Plotly ignores it. */
    private static final List<String> PASSED_OVER = List.of(
            "layout\\.(width|height|autosize|margin\\.\\w+|hovermode|hoverdistance|dragmode)=.*",
            "layout\\.([xy]axis\\.)?title\\.font\\.\\w+=.*",
            AXIS + "(showline|zeroline|(grid|line|zeroline)(color|width)|showspike|spike\\w+)=.*",
            TRACE + "hoverlabel\\..*",
            "scatter\\.(text|line\\.(simplify|smoothing))=.*",
            "(bar|histogram)\\.marker\\.size=.*",
            "histogram\\.autobin[xy]=.*");

    private static final Pattern ALLOWED =
            Pattern.compile(String.join("|", DRAWN) + "|" + String.join("|", PASSED_OVER), Pattern.DOTALL);

    private TwinAttributes() {}

    static void check(JsonObject figure) {
        if (figure.has("layout")) {
            check("layout", figure.get("layout"));
        }
        Json.items(figure, "data").forEach(trace -> check(Json.text(trace, "type"), trace));
    }

    private static void check(String path, JsonElement value) {
        if (value instanceof JsonObject members) {
            members.asMap().forEach((name, member) -> check(path + "." + name, member));
        } else {
            String attribute = path + "=" + (value instanceof JsonArray ? "[]" : Json.text(value));
            NoTwin.unless(ALLOWED.matcher(attribute).matches(), attribute);
        }
    }
}
