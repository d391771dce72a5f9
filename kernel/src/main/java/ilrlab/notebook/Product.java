package ilrlab.notebook;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.magics.Provenance;

/** What the product is called, wherever Jupyter asks. */
public final class Product {
    public static final String KERNEL_NAME = "ilr";
    public static final String DISPLAY_NAME = "Java (ILR)";

    private Product() {}

    public static String version() {
        return Provenance.version();
    }

    public static String banner() {
        return "ILR Lab " + version() + " on Java " + System.getProperty("java.version");
    }

    public static JsonObject languageInfo() {
        return Json.object(
                "name",
                "java",
                "version",
                System.getProperty("java.version"),
                "mimetype",
                "text/x-java",
                "file_extension",
                ".jsh",
                "pygments_lexer",
                "java",
                "codemirror_mode",
                "java");
    }
}
