package org.graphspec.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The command line.
 *
 * @param config for the sample, if there are no loads
 */
record Arguments(List<Load> loads, Map<String, Object> config, boolean serve, int port) {
    private static final int BOLT_PORT = 7687;
    private static final int MAX_PORT = 65_535;

    /** @throws Stop if they make no sense */
    static Arguments parse(String... arguments) {
        Deque<String> rest = new ArrayDeque<>(List.of(arguments));
        List<Load> loads = new ArrayList<>();
        Map<String, Object> config = Map.of();
        int configs = 0;
        boolean configUsed = true;
        boolean serve = false;
        String port = null;
        boolean onlyFiles = false;
        while (!rest.isEmpty()) {
            String argument = rest.pop();
            if (onlyFiles || !argument.startsWith("-")) {
                loads.add(Load.of(argument, config));
                configUsed = true;
            } else if (argument.matches("(?s)--(config|port)=.*")) {
                rest.push(argument.substring(argument.indexOf('=') + 1));
                rest.push(argument.substring(0, argument.indexOf('=')));
            } else {
                switch (argument) {
                    case "--" -> onlyFiles = true;
                    case "--serve" -> serve = true;
                    case "--port" -> port = value(argument, rest);
                    case "--config" -> {
                        requireUsed(configUsed);
                        config = config(value(argument, rest));
                        configUsed = false;
                        configs++;
                    }
                    default -> throw Stop.usage("unknown option " + Display.text(argument) + ".");
                }
            }
        }
        requireUsed(configUsed || configs == 1);
        if (port != null && !serve) {
            throw Stop.usage("--port needs --serve.");
        }
        Map<String, Object> last = config;
        if (configs == 1) {
            loads.replaceAll(load -> new Load(load.name(), load.file(), last));
        }
        return new Arguments(loads, last, serve, port == null ? BOLT_PORT : port(port));
    }

    private static void requireUsed(boolean used) {
        if (!used) {
            throw Stop.usage("no file follows a --config. With several, put each before its files.");
        }
    }

    private static String value(String option, Deque<String> rest) {
        if (rest.isEmpty()) {
            throw Stop.usage(option + " needs a value.");
        }
        return rest.pop();
    }

    private static int port(String text) {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > MAX_PORT) {
            throw Stop.usage("--port takes a number from 0 to " + MAX_PORT + ".");
        }
        return Integer.parseInt(text);
    }

    /** Bare keys and single quotes are allowed, so that a map can be pasted from Cypher. */
    private static Map<String, Object> config(String given) {
        ObjectMapper mapper = new ObjectMapper()
                .enable(
                        JsonParser.Feature.ALLOW_SINGLE_QUOTES,
                        JsonParser.Feature.ALLOW_UNQUOTED_FIELD_NAMES,
                        JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_LONG_FOR_INTS);
        try {
            byte[] text =
                    given.stripLeading().startsWith("{") ? given.getBytes(UTF_8) : Files.readAllBytes(Path.of(given));
            return Objects.requireNonNullElse(
                    mapper.readValue(text, new TypeReference<Map<String, Object>>() {}), Map.of());
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " (line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr() + ")";
            throw Stop.usage("--config is not a map of options" + place + ": "
                    + Display.plain(e.getOriginalMessage().replaceFirst("(?s) \\(start marker.*", "")) + ".");
        } catch (IOException | InvalidPathException e) {
            throw Stop.usage("--config " + Display.text(given) + " is neither a map in braces nor a readable file.");
        }
    }
}
