package dev.knoll.desktop.cli;

import dev.knoll.error.NoiseException;
import dev.knoll.internal.program.World;
import dev.knoll.internal.text.Phrases;
import dev.knoll.internal.text.Spelling;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what went wrong in a line or three, and picks the exit status. */
final class Failures {
    /** The script, or a file, is at fault, or does not have what the command asks of it. */
    static final int BAD_INPUT = 1;

    /** The command is wrong whatever the script says. */
    static final int BAD_USAGE = 2;

    private static final int BYTES_PER_MB = 1 << 20;

    private Failures() {}

    static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof NoiseException mistake) {
            boolean placed = !mistake.location().toString().isEmpty();
            err.println(placed ? mistake.getMessage() : "knoll: " + mistake.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            long limit = Runtime.getRuntime().maxMemory() / BYTES_PER_MB;
            err.println("knoll: out of memory, with a heap of " + limit
                    + " MB; ask for less, or allow more, as with KNOLL_OPTS=-Xmx" + 4 * limit + "m");
        } else {
            err.println("knoll: internal error: " + failure + "; KNOLL_OPTS=-Dknoll.debug=true shows where");
        }
        if (Boolean.getBoolean("knoll.debug")) {
            failure.printStackTrace(err);
        }
        err.flush();
        return BAD_INPUT;
    }

    static int reportUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        String name = command.getCommandSpec().qualifiedName();
        command.getErr().println(name + ": " + describe(mistake));
        command.getErr().println("See '" + name + " --help'.");
        return BAD_USAGE;
    }

    private static String describe(ParameterException mistake) {
        if (mistake instanceof UnmatchedArgumentException extra) {
            return unmatched(extra.getUnmatched().get(0), mistake.getCommandLine());
        }
        if (mistake.getCause() instanceof TypeConversionException cause && mistake.getArgSpec() != null) {
            ArgSpec argument = mistake.getArgSpec();
            return (argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel()) + " "
                    + cause.getMessage();
        }
        if (mistake instanceof MissingParameterException missing && tookOutputForFile(missing)) {
            return "the file to write goes after -o; --output picks one of the script's outputs";
        }
        String message = String.valueOf(mistake.getMessage());
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }

    /** In many programs -o is short for --output. */
    private static boolean tookOutputForFile(MissingParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        OptionSpec file = command.findOption("-o");
        return file != null
                && mistake.getMissing().contains(file)
                && command.findOption("--output").getValue() instanceof String name
                && name.contains(".")
                && !name.endsWith(World.COLOR_SUFFIX);
    }

    private static String unmatched(String argument, CommandLine command) {
        if (argument.startsWith("-")) {
            String flag = argument.replaceFirst("=.*", "");
            if (command.getSubcommands().values().stream()
                    .anyMatch(each -> each.getCommandSpec().optionsMap().containsKey(flag))) {
                return flag + " goes after the command";
            }
            List<String> flags = command.getCommandSpec().options().stream()
                    .map(OptionSpec::longestName)
                    .collect(Collectors.toList());
            return "there is no flag " + Phrases.quote(flag) + Spelling.hint(flag, flags);
        }
        if (command.getParent() == null && argument.matches("(?i).*\\.(groovy|json)")) {
            return "a command goes before the script, as in " + Phrases.quote("knoll view " + argument);
        }
        if (command.getParent() == null) {
            return "there is no command " + Phrases.quote(argument)
                    + Spelling.hint(argument, command.getSubcommands().keySet());
        }
        return "did not expect " + Phrases.quote(argument) + "; put quotes round a path or a name that has spaces";
    }
}
