package ilrlab.magics.command;

import ilrlab.method.Direction;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.text.Call;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads methods: names with parameters, files, and Java values. */
final class MethodArguments {
    private final Arguments arguments;

    MethodArguments(Arguments arguments) {
        this.arguments = arguments;
    }

    List<Method> methods(String text) {
        List<Method> methods = new ArrayList<>();
        for (String item : arguments.items(List.of(text))) {
            List<?> several = Arguments.elements(arguments.value(item));
            if (item.equalsIgnoreCase("all")) {
                methods.addAll(Methods.all());
            } else if (several.isEmpty()) {
                methods.add(method(item));
            }
            several.forEach(element -> methods.add(Methods.parse(item, name -> element)));
        }
        if (methods.isEmpty()) {
            throw new InputException("--method needs a name. Choose from " + String.join(", ", Methods.names()) + ".");
        }
        return methods;
    }

    Method oneMethod(String text) {
        List<Method> methods = methods(text);
        if (methods.size() > 1) {
            throw new InputException("--method takes one method here, not " + methods.size() + ".");
        }
        return methods.get(0);
    }

    private Method method(String text) {
        String name = Call.parse(text).map(Call::name).orElse("");
        if (Methods.known().stream().noneMatch(name::equalsIgnoreCase) && holdsMethod(name)) {
            throw new InputException("Unknown method '" + name + "'. Did you mean your variable, '$" + name + "'?");
        }
        Method method = Methods.parse(text, arguments.variables());
        // A cell has shown these when it defined the method.
        if (text.toLowerCase(Locale.ROOT).contains(".method")) {
            method.parts().notes().forEach(note -> arguments.warn(method.name() + ": " + note));
        }
        return method;
    }

    private boolean holdsMethod(String name) {
        try {
            return arguments.variables().value(name) instanceof Method
                    || arguments.variables().value(name) instanceof Direction;
        } catch (InputException noSuchVariable) {
            return false;
        }
    }
}
