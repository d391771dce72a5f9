package ilrlab.display;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Keeps text text inside a page. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** JSON that cannot end the script element that holds it. */
    public static String scriptJson(JsonElement json) {
        return json.toString().replace("<", "\\u003c");
    }

    /** A text file that is packed in one of our jars. */
    public static String resource(Class<?> owner, String name) {
        return new String(resourceBytes(owner, name), StandardCharsets.UTF_8);
    }

    public static byte[] resourceBytes(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The folder of a WebJar's files, whatever its version. */
    public static String webJar(String artifact) {
        String version = resource(Html.class, "/META-INF/maven/org.webjars.npm/" + artifact + "/pom.properties")
                .lines()
                .filter(line -> line.startsWith("version="))
                .findFirst()
                .orElseThrow()
                .substring("version=".length());
        return "/META-INF/resources/webjars/" + artifact + "/" + version.strip() + "/";
    }
}
