package dev.knoll.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knoll.desktop.cli.KnollCommand;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** The command lines that the manual shows. Of other programs, only cp and mkdir are acted on. */
final class Commands {
    private static final Set<String> NEED_A_WINDOW = Set.of("view", "demo");
    private static final Pattern LAUNCHER = Pattern.compile("(.*[/\\\\])?knoll(\\.cmd|\\.jar)?");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    private Commands() {}

    /** Runs a block in the working folder, and returns what it printed. */
    static String run(String block, boolean succeeds) throws Exception {
        StringBuilder printed = new StringBuilder();
        for (List<String> words : lines(block)) {
            List<String> arguments = argumentsOfKnoll(words);
            if (arguments.isEmpty()) {
                prepareFiles(words);
            } else if (NEED_A_WINDOW.contains(arguments.get(0))) {
                for (var script : parse(arguments).subcommand().matchedPositionals()) {
                    assertThat(Path.of(script.originalStringValues().get(0))).exists();
                }
            } else {
                printed.append(execute(arguments, succeeds));
            }
        }
        return printed.toString();
    }

    /** Checks a block whose files are not at hand. */
    static void parse(String block) throws ReflectiveOperationException {
        for (List<String> words : lines(block)) {
            parse(argumentsOfKnoll(words));
        }
    }

    /** Checks the command and the flags of a mention in prose, which may have placeholders for the rest. */
    static void checkMention(String code) throws ReflectiveOperationException {
        List<String> words = List.of(code.split("[\\s\\[\\]=]+"));
        if (words.size() < 2
                || !LAUNCHER.matcher(words.get(0)).matches()
                || !words.get(1).matches("[a-z]+")) {
            return;
        }
        var commands = commandLine().getSubcommands();
        assertThat(commands.keySet()).as(code).contains(words.get(1));
        assertThat(words.stream().filter(word -> word.matches("--?[a-zA-Z].*")))
                .as(code)
                .isSubsetOf(
                        commands.get(words.get(1)).getCommandSpec().optionsMap().keySet());
    }

    private static List<List<String>> lines(String block) {
        return Pattern.compile("\n|&&")
                .splitAsStream(block.replace("\\\n", " "))
                .map(line -> WORD.matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .dropWhile(word -> word.equals("$") || word.matches("[A-Z_]+=.*"))
                        .takeWhile(word -> !word.matches("(#|\\||&|2?>).*"))
                        .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                        .toList())
                .filter(words -> !words.isEmpty())
                .toList();
    }

    private static List<String> argumentsOfKnoll(List<String> words) {
        int launcher = words.get(0).equals("java") ? words.indexOf("-jar") + 1 : 0;
        return LAUNCHER.matcher(words.get(launcher)).matches() ? words.subList(launcher + 1, words.size()) : List.of();
    }

    private static void prepareFiles(List<String> words) throws IOException {
        Path last = Path.of(words.get(words.size() - 1).replaceAll("[^\\w./-]", "_"));
        if (last.isAbsolute() || last.normalize().startsWith("..")) {
            return;
        }
        if (words.get(0).equals("mkdir")) {
            Files.createDirectories(last);
        } else if (words.get(0).equals("cp") && words.size() == 3) {
            Path from = Path.of(words.get(1));
            Files.copy(from, Files.isDirectory(last) ? last.resolve(from.getFileName()) : last);
        }
    }

    private static String execute(List<String> arguments, boolean succeeds) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int status;
        try (PrintStream both = new PrintStream(printed, true, UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            status = KnollCommand.runOnConsole(arguments.toArray(String[]::new));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(status == 0)
                .withFailMessage("knoll %s%nended with status %d:%n%s", String.join(" ", arguments), status, printed)
                .isEqualTo(succeeds);
        return printed.toString(UTF_8);
    }

    private static CommandLine.ParseResult parse(List<String> arguments) throws ReflectiveOperationException {
        return commandLine().parseArgs(arguments.toArray(String[]::new));
    }

    private static CommandLine commandLine() throws ReflectiveOperationException {
        Constructor<KnollCommand> root = KnollCommand.class.getDeclaredConstructor(boolean.class);
        root.setAccessible(true);
        return new CommandLine(root.newInstance(false));
    }
}
