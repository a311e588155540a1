package dev.keyproof.cli;

import java.lang.reflect.Method;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What a script may rely on in the command line, one fact to a line. {@code tools/compatibility/record} runs this file
 * alone against a released jar, so it uses no other test class.
 */
final class CommandFacts {
    static final String REQUIRED = " is required";

    private CommandFacts() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        all().forEach(System.out::println);
    }

    static SortedSet<String> all() throws ReflectiveOperationException {
        Method model = Main.class.getDeclaredMethod("withCommands", String[].class);
        model.setAccessible(true);
        SortedSet<String> facts = new TreeSet<>();
        addCommand("keyproof", ((CommandLine) model.invoke(null, (Object) new String[0])).getCommandSpec(), facts);
        return facts;
    }

    private static void addCommand(String name, CommandSpec command, SortedSet<String> facts) {
        facts.add(name);
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                addArgument(name + " " + flag, option, facts);
            }
        }
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            addArgument(name + " #" + parameter.index().min(), parameter, facts);
        }
        command.subcommands().forEach((word, below) -> addCommand(name + " " + word, below.getCommandSpec(), facts));
    }

    private static void addArgument(String name, ArgSpec argument, SortedSet<String> facts) {
        if (argument.isOption() && argument.arity().min() == 0) {
            facts.add(name + " takes no value");
        }
        if (argument.arity().max() > 0) {
            facts.add(name + " takes a value");
        }
        if (argument.isMultiValue()) {
            facts.add(name + " repeats");
        }
        if (!argument.splitRegex().isEmpty()) {
            facts.add(name + " splits at " + argument.splitRegex());
        }
        if (argument.required()) {
            facts.add(name + REQUIRED);
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates()
                    .forEach(value -> facts.add(name + " accepts " + value.toLowerCase(Locale.ROOT)));
        }
    }
}
