package ilrlab.boot;

import java.lang.reflect.InvocationTargetException;

/** Tells the user of an old Java what is needed, where the JVM would only complain of a class file's version. */
public final class Boot {
    private Boot() {}

    public static void main(String[] arguments) throws Throwable {
        String version = System.getProperty("java.specification.version");
        if (!supports(version)) {
            System.err.println("ILR Lab needs a JDK, 17 or newer, and " + System.getProperty("java.home") + " is Java "
                    + version + ". Install one, and set JAVA_HOME.");
            System.exit(2);
        }
        try {
            Class.forName("ilrlab.cli.Main").getMethod("main", String[].class).invoke(null, (Object) arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    public static boolean supports(String specificationVersion) {
        return !specificationVersion.matches("1\\..*|9|1[0-6]");
    }
}
