package ilrlab.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text of the form {@code name} or {@code name(a, b)}, as sets, starts and methods are typed. */
public record Call(String name, List<String> arguments) {
    private static final Pattern FORM =
            Pattern.compile("(\\$?[\\p{L}_][\\p{L}\\d_+-]*+)\\s*+(?:\\((.*)\\))?", Pattern.DOTALL);

    /** Empty if the text has another form. */
    public static Optional<Call> parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            return Optional.empty();
        }
        String arguments = form.group(2);
        return Optional.of(new Call(form.group(1), arguments == null ? List.of() : Lists.split(arguments)));
    }

    /** The name as it is looked up: case does not matter. */
    public String key() {
        return name.toLowerCase(Locale.ROOT);
    }
}
