package org.graphspec.cypher;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.graphspec.model.Value;

/** One Cypher statement and its parameters. */
public final class Statement {
    /** Stands on both sides of a parameter's name. No name and no literal has this character. */
    private static final String MARK = "\0";

    private final String template;
    private final Map<String, Data> parameters;

    Statement(String template, Map<String, Data> parameters) {
        this.template = template;
        this.parameters = new TreeMap<>(parameters);
    }

    static String parameter(String name) {
        return MARK + name + MARK;
    }

    Statement after(String comments) {
        return new Statement(comments + template, parameters);
    }

    public String text() {
        return fill(name -> "$" + name);
    }

    /** The parameters, where {@code objects} gives the caller's form of each value that is not null. */
    public Map<String, Object> parameters(Function<Value, Object> objects) {
        Map<String, Object> map = new LinkedHashMap<>();
        parameters.forEach((name, data) -> map.put(name, requireNonNull(Data.toJava(data, objects))));
        return map;
    }

    /** The statement with an expression in the place of each parameter. */
    String text(BiFunction<String, Data, String> expression) {
        return fill(name -> expression.apply(name, requireNonNull(parameters.get(name))));
    }

    private String fill(UnaryOperator<String> spelling) {
        StringBuilder text = new StringBuilder();
        String[] pieces = template.split(MARK, -1);
        for (int i = 0; i < pieces.length; i++) {
            text.append(i % 2 == 0 ? pieces[i] : spelling.apply(pieces[i]));
        }
        return text.toString();
    }
}
