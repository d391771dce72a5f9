package ilrlab.session.magic;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import ilrlab.session.error.CellFailure;
import ilrlab.session.jshell.Variable;
import ilrlab.session.source.CellParser;
import ilrlab.session.source.Origin;
import ilrlab.text.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %parameter}. papermill writes its cell before the kernel starts, when the variables' types are not known. */
@Command(
        description =
                "Give a variable a value, read as the variable's type; declare it if it is new. papermill injects this.")
final class ParameterMagic implements SessionMagic {
    @Parameters(paramLabel = "NAME = JSON", description = "Such as sizes = [1000, 1e5].")
    private String setting = "";

    @Override
    public Optional<Object> call(CellParser.MagicCall call, Origin origin, RunningCell cell) throws CellFailure {
        // JSON has its own quotes and backslashes, so the line is not split into words.
        setting = call.arguments().strip();
        if (call.body() != null || !call.target().isEmpty() || setting.matches("-h|--help")) {
            return SessionMagic.super.call(call, origin, cell);
        }
        String[] sides = setting.split("\\h*=\\h*", 2);
        String name = sides[0];
        if (sides.length < 2 || !SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
            throw new InputException("Write %parameter NAME = JSON, with a name that Java allows, not "
                    + InputException.quote(setting) + ".");
        }
        JsonElement value = json(name, sides[1]);
        Optional<String> declared = cell.java().declarations().variables().stream()
                .filter(variable -> variable.name().equals(name))
                .map(Variable::type)
                .findFirst();
        String type = declared.orElseGet(() -> NaturalType.of(value));
        String target = declared.isPresent() ? name : type + " " + name;
        cell.java().snippet(target + " = " + Literals.of(name, type, value) + ";", origin);
        return Optional.empty();
    }

    @Override
    public void run(RunningCell cell) {
        cell.print(AllMagics.help("parameter"));
    }

    private static JsonElement json(String name, String text) {
        String advice =
                "The value of " + name + " is no JSON: " + InputException.quote(text) + ". Put text in double quotes.";
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement value = JsonParser.parseReader(reader);
            if (text.isEmpty() || reader.peek() != JsonToken.END_DOCUMENT) {
                throw new InputException(advice);
            }
            return value;
        } catch (IOException | JsonParseException e) {
            throw new InputException(advice, e);
        }
    }
}
