package org.graphspec.format.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.item.rule.Prune;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.option.BatchOptions;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Errors;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** Reads a job's own text or map, and checks all that can be checked without its files. */
final class JobReader {
    static final String SOURCES = "sources";
    static final Option<Boolean> DRY_RUN = Option.flag("dryRun");

    private static final List<Option<?>> OF_THE_WHOLE =
            List.of(BatchOptions.SIZE, BatchOptions.CONCURRENCY, DRY_RUN, Option.flag("ids"), Prune.OPTION);
    private static final Set<String> REMARKS = Set.of("$schema", "$comment");
    private static final String URL = "url";
    private static final String DATA = "data";
    private static final String NAME = "name";

    private final Input input;
    private final JsonCursor cursor;
    private final List<Option<?>> readOptions;
    private final Meter meter;
    private final Errors errors = new Errors();
    private final List<JobSource> sources = new ArrayList<>();

    private JobReader(Input input, JsonCursor cursor, List<Option<?>> readOptions, Meter meter) {
        this.input = input;
        this.cursor = cursor;
        this.readOptions = readOptions;
        this.meter = meter;
    }

    /** @throws Refusal with all that is wrong with the job */
    static JobPlan read(Input input, List<Option<?>> readOptions, Meter meter) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            return new JobReader(input, cursor, readOptions, meter).job();
        }
    }

    private JobPlan job() {
        if (cursor.peek() != JsonCursor.Kind.OBJECT) {
            throw new Refusal(Code.WRONG_TYPE, cursor.position(), "a job is an object. Give one with sources.");
        }
        Map<String, Object> whole = new LinkedHashMap<>();
        Map<String, Object> shared = new LinkedHashMap<>();
        List<String> keys = names(List.of(SOURCES), readOptions, OF_THE_WHOLE);
        Set<String> given = members(Place.NOWHERE, (key, place) -> {
            if (key.equals(SOURCES)) {
                sources(place);
            } else if (isOfTheWhole(key)) {
                option(key, place, OF_THE_WHOLE, keys, whole);
            } else {
                option(key, place, readOptions, keys, shared);
            }
        });
        if (!given.contains(SOURCES)) {
            report(Code.MISSING_KEY, Place.of(SOURCES), "the job has no sources. List them under this key.");
        }
        if (cursor.peek() != JsonCursor.Kind.END) {
            report(Code.SYNTAX, cursor.position(), "more follows the end of the job. Import one job at a time.");
        }
        errors.refuseIfAny();
        shared.remove("format", JobFormat.JOB.name());
        return new JobPlan(Options.of(whole, OF_THE_WHOLE), Options.of(shared, readOptions), sources);
    }

    /** Hands each key of the next object to {@code member}, which takes its value. */
    private Set<String> members(Place parent, BiConsumer<String, Place> member) {
        Set<String> keys = new HashSet<>();
        cursor.enter();
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            Place place = here(parent.key(key));
            if (!keys.add(key)) {
                report(Code.DUPLICATE_KEY, place, "the key is given twice. Keep one.");
                cursor.skip();
            } else if (REMARKS.contains(key)) {
                cursor.skip();
            } else {
                member.accept(key, place);
            }
        }
        return keys;
    }

    private void sources(Place place) {
        if (cursor.peek() != JsonCursor.Kind.ARRAY) {
            wrongType(place, "a list such as [{\"url\": \"people.csv\", \"template\": [...]}]");
            return;
        }
        cursor.enter();
        for (int index = 0; cursor.hasNext(); index++) {
            Place element = here(Place.item(SOURCES, index));
            if (index == Job.MAX_FILES) {
                throw Job.tooManyFiles(element);
            }
            if (cursor.peek() == JsonCursor.Kind.OBJECT) {
                new SourceMembers(element).read();
            } else {
                wrongType(element, "an object with a url or data");
            }
        }
    }

    private void option(String key, Place place, List<Option<?>> known, List<String> keys, Map<String, Object> into) {
        if (!keys.contains(key)) {
            cursor.skip();
            report(Code.UNKNOWN_KEY, place, "unknown key. " + Texts.suggest(key, keys));
            return;
        }
        try {
            Object value = JobValues.plain(JobValues.counted(cursor.read(), meter));
            if (value != null) {
                check(key, value, place, known);
                into.put(key, value);
            }
        } catch (BadValue e) {
            report(Code.BAD_OPTION, place, e.reason());
        }
    }

    private void check(String key, Object value, Place place, List<Option<?>> known) {
        try {
            Options.of(Map.of(key, value), known);
        } catch (Refusal refusal) {
            for (Problem problem : refusal.problems()) {
                String inside = problem.place().path().replaceFirst("^config\\.\\w++", "");
                errors.add(problem.at(Place.of(place.path() + inside).at(place.line(), place.column())));
            }
        }
    }

    private static boolean isOfTheWhole(String key) {
        return OF_THE_WHOLE.stream().anyMatch(option -> option.name().equals(key));
    }

    private static List<String> names(List<String> own, List<Option<?>> some, List<Option<?>> more) {
        return Stream.concat(
                        own.stream(),
                        Stream.concat(some.stream(), more.stream()).map(Option::name))
                .distinct()
                .toList();
    }

    private Place here(Place place) {
        Place position = cursor.position();
        return place.at(position.line(), position.column());
    }

    private void wrongType(Place place, String wanted) {
        report(Code.WRONG_TYPE, place, "this is " + cursor.read().describe() + ". Give " + wanted + ".");
    }

    private void report(Code code, Place place, String message) {
        errors.add(Problem.error(code, place, message));
    }

    /** The keys of one source. */
    private final class SourceMembers {
        private final Place source;
        private final Map<String, Object> options = new LinkedHashMap<>();
        private @Nullable Object url;
        private @Nullable Object data;
        private @Nullable Object name;

        SourceMembers(Place source) {
            this.source = source;
        }

        void read() {
            List<String> keys = names(List.of(URL, DATA, NAME), readOptions, List.of());
            members(source, (key, place) -> {
                try {
                    member(key, place, keys);
                } catch (BadValue e) {
                    report(Code.BAD_VALUE, place, e.reason());
                }
            });
            List<?> urls = url instanceof List<?> list ? list : url == null ? List.of() : List.of(url);
            if ((url == null) == (data == null)) {
                report(
                        url == null ? Code.MISSING_KEY : Code.DUPLICATE_KEY,
                        source,
                        "the source has " + (url == null ? "neither url nor data" : "both url and data")
                                + ". Give one of them.");
            } else if (url != null
                    && (urls.isEmpty()
                            || !urls.stream().allMatch(each -> each instanceof String text && !text.isBlank()))) {
                report(
                        Code.WRONG_TYPE,
                        source.key(URL),
                        "this names no file. Give a path from the job, or a list of them for one file in parts.");
            } else if (name != null && (url != null || !(name instanceof String))) {
                report(
                        Code.WRONG_TYPE,
                        source.key(NAME),
                        "a name is a string, and only for inline data. Give one such as 'people.csv', or leave it out.");
            } else if (errors.isEmpty()) {
                sources.add(new JobSource(
                        source,
                        urls.stream().map(String::valueOf).toList(),
                        url instanceof List,
                        data,
                        name == null ? "" : name.toString(),
                        Options.of(options, readOptions)));
            }
        }

        private void member(String key, Place place, List<String> keys) {
            if (key.equals(URL)) {
                url = JobValues.plain(JobValues.counted(cursor.read(), meter));
            } else if (key.equals(NAME)) {
                name = JobValues.plain(cursor.read());
            } else if (key.equals(DATA)) {
                // So that a refused value is not reported as missing too.
                data = "";
                data = data();
            } else if (isOfTheWhole(key)) {
                cursor.skip();
                report(Code.BAD_OPTION, place, "this option belongs to the whole job. Put it beside sources.");
            } else {
                option(key, place, readOptions, keys, options);
            }
        }

        private @Nullable Object data() {
            if (cursor.peek() != JsonCursor.Kind.SCALAR && input instanceof Input.Tree tree) {
                // A Cypher value is read where it is, not copied.
                cursor.skip();
                List<?> all = Option.as(List.class, ((Map<?, ?>) tree.root()).get(SOURCES), "a list");
                Object given = ((Map<?, ?>) all.get(source.index())).get(DATA);
                return given instanceof Map<?, ?> map
                        ? bytesOr(map.size(), map.get("$type"), map.get("_value"), map)
                        : given;
            }
            Json json = JobValues.hold(cursor, meter);
            if (json instanceof Json.Obj object) {
                return bytesOr(object.keys().size(), text(object.get("$type")), text(object.get("_value")), json);
            }
            if (json instanceof Json.Scalar scalar && scalar.value() instanceof Value.Bytes bytes) {
                return bytes.value();
            }
            if (json instanceof Json.Arr || json.isNull() || json.asText() != null) {
                return json instanceof Json.Arr ? json : json.asText();
            }
            throw new BadValue("this is " + json.describe() + ". Give text, bytes, a map or a list.");
        }

        private static @Nullable String text(@Nullable Json json) {
            return json == null ? null : json.asText();
        }

        private static Object bytesOr(int keys, @Nullable Object type, @Nullable Object value, Object document) {
            return keys == 2 && "Base64".equals(type) && value instanceof String text
                    ? ((Value.Bytes) TypedText.parse("Base64", text)).value()
                    : document;
        }
    }
}
