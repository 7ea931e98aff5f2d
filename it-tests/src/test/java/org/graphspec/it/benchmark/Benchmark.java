package org.graphspec.it.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.fs.FileUtils;

/** Runs each workload's sides in alternating order on fresh databases, and prints the medians. */
public final class Benchmark {
    private static final String BIG = "big";
    private static final int WARM_UP_DIVISOR = 10;
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final Pattern SIDES = Pattern.compile(System.getProperty("sides", ".*"));

    private record Measure(double seconds, long logBytes, long graph) {}

    private final Path folder = Project.root().resolve("it-tests/target/benchmark");
    private final Path imports = folder.resolve("import");
    private final Path plugins = folder.resolve("plugins");

    private Benchmark() throws IOException {
        FileUtils.deleteDirectory(folder);
        Files.createDirectories(imports);
        Files.copy(Project.jar(), Files.createDirectories(plugins).resolve("graphspec.jar"));
        if (Project.runsOnNeo4j5()) {
            Project.installApoc(plugins);
            System.setProperty("apoc.import.file.enabled", "true");
        }
    }

    public static void main(String[] args) throws Exception {
        Map<String, Workload.Maker> all = new LinkedHashMap<>(MergeWorkloads.all());
        all.putAll(FormatWorkloads.all());
        all.put("job", JobWorkloads::make);
        List<String> known =
                Stream.concat(all.keySet().stream(), Stream.of(BIG)).toList();
        if (!known.containsAll(List.of(args))) {
            System.err.println("The workloads are " + String.join(", ", known) + ".");
            System.exit(2);
        }
        Benchmark benchmark = new Benchmark();
        System.out.printf(
                "Java %s, %d cores; median of %d rounds (fastest to slowest)%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), ROUNDS);
        for (String name : args.length == 0 ? known : List.of(args)) {
            if (name.equals(BIG)) {
                BigLoad.run(benchmark.folder.resolve(BIG));
            } else {
                benchmark.run(name, all.get(name));
            }
        }
        FileUtils.deleteDirectory(benchmark.folder);
    }

    private void run(String name, Workload.Maker maker) throws IOException {
        measure(maker.make(imports, WARM_UP_DIVISOR), WARM_UP_ROUNDS);
        Workload workload = maker.make(imports, 1);
        Map<String, List<List<Measure>>> results = measure(workload, ROUNDS);
        for (int phase = 0; phase < workload.phases().size(); phase++) {
            System.out.printf("%n%s: %s%n", name, workload.phases().get(phase));
            report(results, phase);
        }
    }

    /** For each side, its rounds, and for each round its phases. */
    private Map<String, List<List<Measure>>> measure(Workload workload, int rounds) throws IOException {
        Map<String, List<List<Measure>>> results = new LinkedHashMap<>();
        Map<Integer, Long> graphs = new HashMap<>();
        List<Workload.Side> sides = new ArrayList<>(workload.sides());
        sides.removeIf(side ->
                !SIDES.matcher(side.name()).matches() || (side.name().startsWith("apoc") && !Project.runsOnNeo4j5()));
        for (int round = 0; round < rounds; round++) {
            for (Workload.Side side : sides) {
                List<Measure> phases = measure(workload, side);
                for (int phase = 0; phase < phases.size(); phase++) {
                    long graph = phases.get(phase).graph();
                    if (graphs.computeIfAbsent(phase, first -> graph) != graph) {
                        throw new IllegalStateException(side.name() + " built another graph than the first side");
                    }
                }
                results.computeIfAbsent(side.name(), name -> new ArrayList<>()).add(phases);
            }
            Collections.reverse(sides);
        }
        return results;
    }

    private List<Measure> measure(Workload workload, Workload.Side side) throws IOException {
        Path home = folder.resolve("home");
        DatabaseManagementService server = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.pagecache_memory, 1L << 30)
                .setConfig(GraphDatabaseSettings.plugin_dir, plugins)
                .setConfig(GraphDatabaseSettings.load_csv_file_url_root, imports)
                .setConfig(GraphDatabaseSettings.procedure_unrestricted, List.of("apoc.*"))
                .setConfig(Db.fleetOff())
                .build();
        try {
            GraphDatabaseService db = server.database("neo4j");
            workload.prepare().run(db);
            List<Measure> measures = new ArrayList<>();
            for (Workload.Step step : side.steps()) {
                System.gc();
                long logBefore = logBytes(home);
                long started = System.nanoTime();
                step.run(db);
                double seconds = (System.nanoTime() - started) / 1e9;
                measures.add(new Measure(seconds, logBytes(home) - logBefore, workload.sameGraph() ? digest(db) : 0));
            }
            return measures;
        } finally {
            server.shutdown();
            FileUtils.deleteDirectory(home);
        }
    }

    private static void report(Map<String, List<List<Measure>>> results, int phase) {
        double first = 0;
        for (Map.Entry<String, List<List<Measure>>> side : results.entrySet()) {
            List<Measure> sorted = side.getValue().stream()
                    .filter(round -> phase < round.size())
                    .map(round -> round.get(phase))
                    .sorted(Comparator.comparingDouble(Measure::seconds))
                    .toList();
            if (!sorted.isEmpty()) {
                Measure median = sorted.get(sorted.size() / 2);
                first = first == 0 ? median.seconds() : first;

                System.out.printf(
                        "  %-24s %8.3f s (%.3f to %.3f) %7.2fx the first, log +%,d bytes%n",
                        side.getKey(),
                        median.seconds(),
                        sorted.get(0).seconds(),
                        sorted.get(sorted.size() - 1).seconds(),
                        median.seconds() / first,
                        median.logBytes());
            }
        }
    }

    private static long logBytes(Path home) throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("data/transactions/neo4j"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("neostore.transaction"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    /** A sum of hashes that no order changes. Nodes have unique properties in these graphs, so that tells them apart. */
    private static long digest(GraphDatabaseService db) {
        try (Transaction tx = db.beginTx()) {
            Map<Node, Long> nodes = new HashMap<>();
            long sum = 0;
            for (Node node : tx.getAllNodes()) {
                long hash = digest(node, node.getLabels().toString().hashCode());
                nodes.put(node, hash);
                sum += hash;
            }
            for (Relationship each : tx.getAllRelationships()) {
                sum += digest(
                        each,
                        31 * nodes.get(each.getStartNode())
                                + nodes.get(each.getEndNode())
                                + each.getType().name().hashCode());
            }
            return sum;
        }
    }

    private static long digest(Entity entity, long seed) {
        long hash = seed;
        for (Map.Entry<String, Object> property : entity.getAllProperties().entrySet()) {
            hash += new SplittableRandom(property.toString().hashCode()).nextLong();
        }
        return new SplittableRandom(hash).nextLong();
    }
}
