package dev.knoll.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import dev.knoll.NoiseProgram;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The Java of one page. Each snippet becomes a method of a class that extends the one before, and leaves its variables
 * in static fields. So a later snippet may use them, or declare them anew.
 */
public final class JavaSnippets implements AutoCloseable {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

    /** What an editor would import unasked. */
    private static final String IMPORTS = Stream.of(
                    "dev.knoll.*",
                    "dev.knoll.error.*",
                    "dev.knoll.field.*",
                    "dev.knoll.eval.*",
                    "dev.knoll.place.*",
                    "dev.knoll.glsl.*",
                    "dev.knoll.io.*",
                    "dev.knoll.script.*",
                    "dev.knoll.gdx.*",
                    "static dev.knoll.field.Noise.*",
                    "com.badlogic.gdx.*",
                    "com.badlogic.gdx.assets.*",
                    "com.badlogic.gdx.assets.loaders.resolvers.*",
                    "com.badlogic.gdx.files.*",
                    "com.badlogic.gdx.graphics.*",
                    "com.badlogic.gdx.graphics.g2d.*",
                    "com.badlogic.gdx.graphics.g3d.*",
                    "com.badlogic.gdx.graphics.glutils.*",
                    "com.badlogic.gdx.maps.tiled.*",
                    "com.badlogic.gdx.math.*",
                    "java.util.*",
                    "java.util.concurrent.*",
                    "java.util.stream.*")
            .map(name -> "import " + name + ";\n")
            .collect(joining());

    private final Path classes;
    private final URLClassLoader loader;
    private final Set<String> imports = new LinkedHashSet<>();
    private String parent = Start.class.getCanonicalName();

    /** What the first snippet finds declared. */
    public static class Start {
        public static NoiseProgram world;
    }

    JavaSnippets(Path classes, NoiseProgram world) throws IOException {
        this.classes = Files.createDirectories(classes);
        this.loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Start.class.getClassLoader());
        Start.world = world;
    }

    /** Compiles statements, which may follow imports, and returns their class. */
    Class<?> compile(Page.Snippet snippet) throws Exception {
        snippet.text().lines().filter(JavaSnippets::isImport).forEach(line -> imports.add(line + "\n"));
        String body = snippet.text().lines().filter(line -> !isImport(line)).collect(joining("\n"));
        String name = "Line" + snippet.line();
        StringBuilder fields = new StringBuilder();
        StringBuilder keep = new StringBuilder();
        variables(write(name, "", body)).forEach((variable, type) -> {
            fields.append("static %s %s;".formatted(type, variable));
            keep.append("%s.%s = %2$s;".formatted(name, variable));
        });
        StringWriter errors = new StringWriter();
        boolean compiled =
                task(write(name, fields.toString(), body + "\n" + keep), errors).call();
        assertThat(compiled).withFailMessage("%s", errors).isTrue();
        parent = name;
        return loader.loadClass(name);
    }

    void run(Page.Snippet snippet) throws Throwable {
        try {
            compile(snippet).getMethod("run").invoke(null);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private static boolean isImport(String line) {
        return line.startsWith("import ");
    }

    private Path write(String name, String fields, String body) throws IOException {
        return Files.writeString(
                classes.resolve(name + ".java"),
                "%s%s public class %s extends %s { public static void run() throws Exception {\n%s\n}\n%s }"
                        .formatted(IMPORTS, String.join("", imports), name, parent, body, fields));
    }

    /** The types of the variables that are given a value outside any block. One declared with var is not carried on. */
    private Map<String, String> variables(Path source) throws IOException {
        ClassTree type = (ClassTree) task(source, new StringWriter())
                .parse()
                .iterator()
                .next()
                .getTypeDecls()
                .get(0);
        Map<String, String> variables = new LinkedHashMap<>();
        for (var statement : ((MethodTree) type.getMembers().get(0)).getBody().getStatements()) {
            if (statement instanceof VariableTree variable
                    && variable.getType() != null
                    && variable.getInitializer() != null) {
                variables.put(variable.getName().toString(), variable.getType().toString());
            }
        }
        return variables;
    }

    private JavacTask task(Path source, StringWriter errors) {
        String path = classes + File.pathSeparator + System.getProperty("java.class.path");
        List<String> options = List.of("-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", classes.toString());
        return (JavacTask) JAVAC.getTask(errors, FILES, null, options, null, FILES.getJavaFileObjects(source));
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
