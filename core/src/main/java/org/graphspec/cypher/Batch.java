package org.graphspec.cypher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Operations that share a statement. Each row runs in a subquery of its own, so it sees what the rows before it did,
 * and picks its form there, so that no grouping changes the order.
 */
record Batch(List<Operation> operations) {
    /** Planning a statement takes longer with each form. */
    private static final int MAX_FORMS = 16;

    private List<String> forms() {
        return operations.stream().map(Operation::clauses).distinct().sorted().toList();
    }

    boolean fitsOneStatement() {
        return forms().size() <= MAX_FORMS;
    }

    /** Itself if it fits, or else its runs of one form, whose plans the server can reuse. */
    List<Batch> split() {
        if (fitsOneStatement()) {
            return operations.isEmpty() ? List.of() : List.of(this);
        }
        List<Batch> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= operations.size(); to++) {
            if (to == operations.size()
                    || !operations.get(to).clauses().equals(operations.get(from).clauses())) {
                runs.add(new Batch(operations.subList(from, to)));
                from = to;
            }
        }
        return runs;
    }

    Data rows() {
        List<String> forms = forms();
        return new Data.Rows(operations.stream()
                .map(each -> forms.size() == 1 ? each : each.with("form", forms.indexOf(each.clauses())))
                .<Data>map(each -> new Data.Fields(each.row()))
                .toList());
    }

    /** @param givesNodes whether {@code n} is wanted afterwards */
    String nodeClauses(boolean givesNodes) {
        return "UNWIND " + Statement.parameter("nodes") + " AS row\n" + call("row", givesNodes ? "\nRETURN n" : "");
    }

    /** @param ends the clauses that bind {@code a} and {@code b} */
    String relationshipClauses(String ends) {
        return relationshipClauses(ends, false);
    }

    String relationshipClauses(String ends, boolean givesRelationships) {
        return "UNWIND " + Statement.parameter("rels") + " AS row\n" + ends + "\n"
                + call("row, a, b", givesRelationships ? "\nRETURN r" : "");
    }

    private String call(String variables, String ending) {
        List<String> forms = forms();
        String branches = IntStream.range(0, forms.size())
                .mapToObj(i -> (forms.size() == 1 ? "" : "WITH * WHERE row.form = " + i + "\n") + forms.get(i) + ending)
                .collect(Collectors.joining("\nUNION ALL\n"));
        return "CALL (" + variables + ") {\n  " + branches.replace("\n", "\n  ") + "\n}";
    }
}
