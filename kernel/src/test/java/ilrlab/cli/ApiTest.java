package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import ilrlab.display.Displayable;
import ilrlab.magics.Magics;
import ilrlab.text.Internal;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What users may rely on is listed in api.txt. Lines may be added there, and never changed or removed. */
class ApiTest {
    private static final Pattern STABLE = Pattern.compile(
            "ilrlab\\.((matrix|formula|problem|method|stepper|solver|study|image|inverse)\\.\\w+"
                    + "|cluster\\.Cluster|text\\.(InputException|Variables)|vector\\.(Edition|Portable|Simd)|chart\\.(Chart|LineChart)|files\\.(ImageFiles|Pictures)"
                    + "|magics\\.(\\w+Result|ProfileTables|Catalogue|EnvReport)|session\\.(Cell|Controls)|widget\\.(Control|Slider|Choice|CheckBox|Lambdas)|display\\.Displayable)(\\$\\w+)?");

    /** The other records are only read, so they may gain components. */
    private static final Set<String> BUILT_BY_USERS = Set.of("Point", "Lemmas", "Range", "Span", "Case", "Run");

    private static boolean isStable(Class<?> type) {
        return STABLE.matcher(type.getName()).matches()
                && Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && (type.getDeclaringClass() == null || isStable(type.getDeclaringClass()));
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
                .filter(member -> !(member instanceof Constructor<?>
                        && type.isRecord()
                        && !BUILT_BY_USERS.contains(type.getSimpleName())))
                .filter(member -> !member.getName().matches("equals|hashCode|toString"))
                // What a result owes to the kernel, and not to its user.
                .filter(member -> !(Displayable.class.isAssignableFrom(type)
                        && member.getName().matches("outputs|settings")))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(signature -> signature.replaceAll("public |final |\\bjava\\.(\\w+\\.)+", ""));
    }

    private static Stream<String> options(String magic) {
        CommandSpec command = new CommandLine(Magics.create(magic)).getCommandSpec();
        return command.optionsMap().keySet().stream().map(option -> "%" + magic + " " + option);
    }

    @Test
    void thePublicInterfaceIsTheListedOne() throws IOException {
        Set<Class<?>> stable = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("ilrlab").stream()
                        .filter(type -> STABLE.matcher(type.getName()).matches())
                        .map(JavaClass::reflect)
                        .filter(ApiTest::isStable)
                        .collect(Collectors.toSet());
        List<String> actual = Stream.concat(
                        stable.stream().flatMap(ApiTest::members),
                        Magics.names().stream().flatMap(ApiTest::options))
                .sorted()
                .toList();
        Files.write(Path.of("target/api.txt"), actual);
        Set<String> names = stable.stream().map(Class::getName).collect(Collectors.toSet());
        assertThat(actual)
                .as("members that expose an internal type")
                .filteredOn(line -> Pattern.compile("ilrlab\\.\\w+\\.[\\w$]+")
                        .matcher(line)
                        .results()
                        .anyMatch(type -> !names.contains(type.group())))
                .isEmpty();
        assertThat(Files.readAllLines(Path.of("src/test/resources/api.txt")))
                .as("see target/api.txt")
                .containsExactlyInAnyOrderElementsOf(actual);
    }
}
