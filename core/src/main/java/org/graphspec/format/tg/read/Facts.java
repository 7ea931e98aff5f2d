package org.graphspec.format.tg.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.model.Meter;

/** A file's statements as a set, in which a statement and its inverse are one fact. */
public final class Facts {
    private static final int BYTES_EACH = 120;

    /** Each fact as it was first given, and whether it was given from the other side too. */
    private final Map<Statement, Boolean> facts = new LinkedHashMap<>();

    private final ResourceUris resources;

    public Facts(TgFile file, ResourceUris resources, Meter meter) {
        this.resources = resources;
        for (Statement given : file.statements()) {
            meter.checkTermination();
            meter.reserve(BYTES_EACH);
            Statement fact = new Statement(
                    resources.first(given.subject()),
                    resources.first(given.predicate()),
                    resources.first(given.inverse()),
                    resources.first(given.object()));
            if (!fact.hasInverse() || facts.replace(fact.reversed(), true) == null) {
                facts.putIfAbsent(fact, false);
            }
        }
    }

    public Set<Statement> all() {
        return facts.keySet();
    }

    /** The facts that have this predicate of Layer0 on either side, turned to that side. */
    List<Statement> withLayer0(String name) {
        List<Statement> found = new ArrayList<>();
        for (Statement fact : all()) {
            if (resources.isLayer0(fact.predicate(), name)) {
                found.add(fact);
            } else if (resources.isLayer0(fact.inverse(), name)) {
                found.add(fact.reversed());
            }
        }
        return found;
    }

    /** The direction in which a fact is stored: the file's or, if that has both, the one whose URIs sort first. */
    Statement directed(Statement fact) {
        if (!facts.getOrDefault(fact, false)) {
            return fact;
        }
        int order = fact.predicate() == fact.inverse()
                ? resources.uri(fact.subject()).compareTo(resources.uri(fact.object()))
                : resources.uri(fact.predicate()).compareTo(resources.uri(fact.inverse()));
        return order <= 0 ? fact : fact.reversed();
    }
}
