package ilrlab.session.assist;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import ilrlab.display.Html;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The doc comments of our library, from the sources that the jar carries. JShell finds only the JDK's. */
final class Javadocs {
    private static final List<String> PACKAGES = List.of(
            "solver", "problem", "method", "study", "formula", "image", "vector", "magics", "chart", "files", "session",
            "matrix", "inverse", "stepper", "widget", "cluster");

    /** In JShell's signatures: {@code Solver Solver.of(String method)}, {@code r:SolveResult} or a type's full name. */
    private static final Pattern MEMBER =
            Pattern.compile("(?:[a-z]+\\.)*([A-Z]\\w*)[\\w.]*?(?:<[^<>]*>)?\\.(\\w+)(?:\\((.*)\\)|:)");

    private static final Pattern TYPE =
            Pattern.compile("(?:^|:)(?:ilrlab\\.\\w+\\.)?([A-Z]\\w*)(?:\\(.*|\\.[A-Z]\\w*)?$");

    private Javadocs() {}

    /** The comment of the method or field with this signature, or empty. */
    static String ofMember(String signature) {
        Matcher member = MEMBER.matcher(signature);
        if (!member.find()) {
            return "";
        }
        String parameters = member.group(3) == null
                ? ""
                : "(" + member.group(3).replaceAll("<.*?>+", "").replaceAll("[^,]*\\s", "") + ")";
        return comments(member.group(1)).getOrDefault(member.group(2) + parameters, "");
    }

    /** The name and comment of the type that the signature names or belongs to, or empty. */
    static String ofType(String signature) {
        return Stream.of(MEMBER, TYPE)
                .map(pattern -> pattern.matcher(signature))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .flatMap(type ->
                        Optional.ofNullable(comments(type).get(type)).map(comment -> type + ": " + plain(comment)))
                .orElse("");
    }

    /** A doc comment without its markup. */
    static String plain(String comment) {
        return comment.replaceAll("</?(?:[bipu]|em|ul|ol|li|pre|code|sup|sub|strong|blockquote|a)(?: [^<>]*)?>", "")
                .replaceAll("\\{@\\w+\\s+#?((?:[^{}]|\\{[^{}]*+})*+)}", "$1")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replaceAll("(?<=\\S) *\n (?=[^\\s@])", " ")
                .replaceAll("(?m)^ ", "")
                .strip();
    }

    /** By a type's or field's name, or by a method's name with its parameters' names. */
    private static Map<String, String> comments(String type) {
        return PACKAGES.stream()
                .map(name -> "/sources/ilrlab/" + name + "/" + type + ".java")
                .filter(resource -> Javadocs.class.getResource(resource) != null)
                .findFirst()
                .map(resource -> parse(Html.resource(Javadocs.class, resource)))
                .orElse(Map.of());
    }

    private static Map<String, String> parse(String source) {
        JavaFileObject file =
                new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }
                };
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), null, null, List.of("-proc:none"), null, List.of(file));
        Map<String, String> comments = new HashMap<>();
        Trees trees = Trees.instance(task);
        try {
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree declaration : unit.getTypeDecls()) {
                    collect(new TreePath(new TreePath(unit), declaration), trees, comments);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return comments;
    }

    private static void collect(TreePath path, Trees trees, Map<String, String> comments) {
        String key = "";
        if (path.getLeaf() instanceof ClassTree type) {
            key = type.getSimpleName().toString();
            type.getMembers().forEach(member -> collect(new TreePath(path, member), trees, comments));
        } else if (path.getLeaf() instanceof MethodTree method) {
            key = method.getParameters().stream()
                    .map(VariableTree::getName)
                    .collect(Collectors.joining(",", method.getName() + "(", ")"));
        } else if (path.getLeaf() instanceof VariableTree field) {
            key = field.getName().toString();
        }
        String comment = trees.getDocComment(path);
        if (comment != null) {
            comments.putIfAbsent(key, comment);
        }
    }
}
