package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.Protocol;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import picocli.CommandLine.Command;

@Command(name = "serve", description = "Speaks the process protocol for the reference, on standard input and output.")
final class ServeCommand extends Subcommand {
    @Override
    public Integer call() throws IOException {
        ReferenceAdapter reference = new ReferenceAdapter();
        try (Engine engine = new AdapterEngine(reference)) {
            Protocol.serve(engine, new BufferedReader(new InputStreamReader(System.in, UTF_8)), out());
        }
        return Main.FINE;
    }
}
