package org.graphspec.option;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The options of one call, each known and well typed. */
public final class Options {
    public static final Options NONE = new Options(Map.of(), Set.of());

    private final Map<String, Object> given;
    private final Set<String> shared;

    private Options(Map<String, Object> given, Set<String> shared) {
        this.given = given;
        this.shared = shared;
    }

    /**
     * Checks {@code config} against the options that the call takes.
     *
     * @throws Refusal for an unknown or ill-typed option
     */
    public static Options of(@Nullable Map<?, ?> config, List<Option<?>> known) {
        if (config == null || config.isEmpty()) {
            return NONE;
        }
        Options options = new Options(Option.asMap(config, "a map"), Set.of());
        for (Object key : config.keySet()) {
            String name = key.toString();
            Optional<Option<?>> option =
                    known.stream().filter(each -> each.name().equals(name)).findFirst();
            if (option.isEmpty()) {
                List<String> names = known.stream().map(Option::name).distinct().toList();
                throw new Refusal(Code.BAD_OPTION, place(name), "unknown option. " + Texts.suggest(name, names));
            }
            Optional<?> unused = options.find(option.get());
        }
        return options;
    }

    /** Where to report a problem with an option. */
    public static Place place(String name) {
        return Place.of("config").key(name);
    }

    public <T> Optional<T> find(Option<T> option) {
        try {
            return Optional.ofNullable(given.get(option.name())).map(option.parser());
        } catch (BadValue e) {
            throw new Refusal(Code.BAD_OPTION, place(option.name()), e.reason());
        }
    }

    public <T> T get(Option<T> option, T absent) {
        return find(option).orElse(absent);
    }

    public boolean has(Option<?> option) {
        return given.containsKey(option.name());
    }

    /** These options under {@code own}. Those that {@code own} lacks count as shared. */
    public Options under(Options own) {
        Map<String, Object> all = new LinkedHashMap<>(given);
        all.putAll(own.given);
        Set<String> inherited = new HashSet<>(given.keySet());
        inherited.removeAll(own.given.keySet());
        inherited.addAll(own.shared);
        return new Options(all, inherited);
    }

    public Options without(Option<?> option) {
        Map<String, Object> rest = new LinkedHashMap<>(given);
        rest.remove(option.name());
        return new Options(rest, shared);
    }

    /** Whether the option was given to all sources of a job, so that parts of it may be meant for the others. */
    public boolean isShared(Option<?> option) {
        return shared.contains(option.name());
    }

    /** The options as they were given. */
    public Map<String, Object> asMap() {
        return Collections.unmodifiableMap(given);
    }

    public boolean isEmpty() {
        return given.isEmpty();
    }
}
