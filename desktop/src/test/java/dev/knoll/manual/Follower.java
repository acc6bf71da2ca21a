package dev.knoll.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Files;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;
import dev.knoll.io.NoiseJson;
import dev.knoll.script.NoiseScripts;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Follows pages from top to bottom, as a reader would. Snippets name files by relative paths, so it is a process of its
 * own, whose working folder holds a copy of scripts/ and is cleared for each page.
 */
final class Follower {
    static final String PASSED = "passed";

    private static final Pattern FILE_NAME = Pattern.compile("// ([\\w-]+(?:/[\\w-]+)*\\.groovy)\\b");

    private final JavaSnippets java;
    private String printed = "";

    private Follower(JavaSnippets java) {
        this.java = java;
    }

    /** Takes the file for the verdicts, then the pages. */
    public static void main(String[] args) throws IOException {
        GdxNativesLoader.load();
        Gdx.files = new Lwjgl3Files();
        Path report = Path.of(args[0]);
        FileHandle scripts = new FileHandle(Page.ROOT.resolve("scripts").toFile());
        NoiseProgram tour = NoiseScripts.load(scripts.child("tour.groovy"));
        FileHandle here = new FileHandle(Path.of("").toAbsolutePath().toFile());
        assertThat(here.list()).as("the working folder, which will be cleared").isEmpty();
        Properties verdicts = new Properties();
        for (int i = 1; i < args.length; i++) {
            here.emptyDirectory();
            scripts.copyTo(here);
            Page page = Page.read(Path.of(args[i]));
            try (JavaSnippets java = new JavaSnippets(report.resolveSibling("classes" + i), tour)) {
                Follower follower = new Follower(java);
                page.snippets().forEach(snippet -> verdicts.put(place(page, snippet), follower.verdict(snippet)));
            }
        }
        try (Writer out = Files.newBufferedWriter(report)) {
            verdicts.store(out, null);
        }
        // A snippet may have left a thread running.
        System.exit(0);
    }

    static String place(Page page, Page.Snippet snippet) {
        return page.file().getFileName() + ":" + snippet.line();
    }

    private String verdict(Page.Snippet snippet) {
        try {
            follow(snippet);
            return PASSED;
        } catch (Throwable failure) {
            return failure.toString();
        }
    }

    private void follow(Page.Snippet snippet) throws Throwable {
        String text = snippet.text();
        switch (snippet.kind()) {
            case "groovy" -> assertThat(load(text).warnings()).isEmpty();
            case "groovy warns" -> {
                List<String> warnings =
                        load(text).warnings().stream().map(Object::toString).toList();
                assertThat(warnings).isNotEmpty();
                printed = String.join("\n", warnings);
            }
            case "groovy fails" ->
                printed = assertThrows(NoiseException.class, () -> load(text)).getMessage();
            case "json program" ->
                NoiseJson.read(new FileHandle(
                        Files.writeString(Path.of("snippet.json"), text).toFile()));
            case "java" -> java.run(snippet);
            case "java compile" -> java.compile(snippet);
            case "sh", "bash", "shell" -> printed = Commands.run(text, true);
            case "sh fails" -> printed = Commands.run(text, false);
            case "sh parse" -> Commands.parse(text);
            case "text output" -> assertThat(printed.strip()).isEqualToNormalizingNewlines(text.strip());
            case "java excerpt" ->
                assertThat(Excerpts.isInTheSource(text))
                        .as("stands in the source")
                        .isTrue();
            default ->
                assertThat(snippet.kind())
                        .as("the kind of a block")
                        .isIn("text", "json", "xml", "gradle", "glsl", "properties", "proguard", "bat");
        }
    }

    private static NoiseProgram load(String script) {
        Matcher name = FILE_NAME.matcher(script);
        FileHandle file = new FileHandle(name.lookingAt() ? name.group(1) : "world.groovy");
        if (name.lookingAt()) {
            new FileHandle(file.file().getAbsoluteFile()).writeString(script, false, "UTF-8");
        }
        return NoiseScripts.parse(file.path(), script);
    }
}
