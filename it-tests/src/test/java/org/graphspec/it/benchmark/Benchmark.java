package org.graphspec.it.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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

/** Runs each workload's sides in alternating order on fresh databases, and records the medians. */
public final class Benchmark {
    static final int ROUNDS = Integer.getInteger("rounds", 3);
    static final int WARM_UPS = Integer.getInteger("warmUps", 4);
    /** Makes the workloads this many times smaller, for a quick look. */
    static final int DIVISOR = Integer.getInteger("divisor", 1);

    private static final int WARM_UP_DIVISOR = 10;
    private static final Pattern SIDES = Pattern.compile(System.getProperty("sides", ".*"));

    /** The processor time is that of the calling thread alone. */
    private record Measure(double seconds, double cpuSeconds, long logBytes, long graph) {}

    private final Results results = new Results(Path.of(System.getProperty("results", "benchmark.tsv")));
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
        Map<String, ServerWorkloads.Runner> onServers = ServerWorkloads.all();
        List<String> known = Stream.concat(all.keySet().stream(), onServers.keySet().stream())
                .toList();
        if (!known.containsAll(List.of(args))) {
            System.err.println("The workloads are " + String.join(", ", known) + ".");
            System.exit(2);
        }
        Benchmark benchmark = new Benchmark();
        System.out.printf(
                "Java %s, %d cores; median of %d rounds (fastest to slowest)%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), ROUNDS);
        for (String name : args.length == 0 ? known : List.of(args)) {
            if (onServers.containsKey(name)) {
                onServers.get(name).run(benchmark.folder.resolve(name), benchmark.results);
            } else {
                benchmark.run(name, all.get(name));
            }
        }
        FileUtils.deleteDirectory(benchmark.folder);
    }

    private void run(String name, Workload.Maker maker) throws IOException {
        measure(maker.make(imports, Math.max(DIVISOR, WARM_UP_DIVISOR)), WARM_UPS, false);
        Workload workload = maker.make(imports, DIVISOR);
        Map<String, List<List<Measure>>> sides = measure(workload, ROUNDS, workload.sameGraph());
        for (int phase = 0; phase < workload.phases().size(); phase++) {
            System.out.println();
            report(name, workload.phases().get(phase), phase, sides);
        }
    }

    /** For each side, its rounds, and for each round its phases. */
    private Map<String, List<List<Measure>>> measure(Workload workload, int rounds, boolean compare)
            throws IOException {
        Map<String, List<List<Measure>>> measured = new LinkedHashMap<>();
        Map<Integer, Long> graphs = new HashMap<>();
        List<Workload.Side> sides = new ArrayList<>(workload.sides());
        sides.removeIf(side ->
                !SIDES.matcher(side.name()).matches() || (side.name().startsWith("apoc") && !Project.runsOnNeo4j5()));
        for (int round = 0; round < rounds; round++) {
            for (Workload.Side side : sides) {
                List<Measure> phases = measure(workload, side, compare && round == 0);
                for (int phase = 0; round == 0 && phase < phases.size(); phase++) {
                    long graph = phases.get(phase).graph();
                    if (graphs.computeIfAbsent(phase, first -> graph) != graph) {
                        throw new IllegalStateException(side.name() + " built another graph than the first side");
                    }
                }
                measured.computeIfAbsent(side.name(), name -> new ArrayList<>()).add(phases);
            }
            Collections.reverse(sides);
        }
        return measured;
    }

    private List<Measure> measure(Workload workload, Workload.Side side, boolean compare) throws IOException {
        Path home = folder.resolve("home");
        long opened = System.nanoTime();
        if (side.offline() != null) {
            side.offline().run(home);
        }
        double offline = (System.nanoTime() - opened) / 1e9;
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
            if (side.offline() != null) {
                return List.of(new Measure(offline, 0, 0, compare ? digest(db) : 0));
            }
            workload.prepare().run(db);
            List<Measure> measures = new ArrayList<>();
            for (Workload.Step step : side.steps()) {
                System.gc();
                long logBefore = logBytes(home);
                long cpuBefore = cpuNanos();
                long started = System.nanoTime();
                step.run(db);
                double seconds = (System.nanoTime() - started) / 1e9;
                double cpuSeconds = (cpuNanos() - cpuBefore) / 1e9;
                measures.add(new Measure(seconds, cpuSeconds, logBytes(home) - logBefore, compare ? digest(db) : 0));
            }
            return measures;
        } finally {
            server.shutdown();
            FileUtils.deleteDirectory(home);
        }
    }

    private void report(String workload, String name, int phase, Map<String, List<List<Measure>>> sides)
            throws IOException {
        double first = 0;
        for (Map.Entry<String, List<List<Measure>>> side : sides.entrySet()) {
            List<Measure> rounds = side.getValue().stream()
                    .filter(round -> phase < round.size())
                    .map(round -> round.get(phase))
                    .toList();
            if (!rounds.isEmpty()) {
                Results.Result result = Results.Result.of(
                        workload,
                        name,
                        side.getKey(),
                        rounds.stream().map(Measure::seconds).toList());
                first = first == 0 ? result.median() : first;
                results.add(
                        result,
                        "%6.2fx the first; thread %.2f s; log +%,d bytes"
                                .formatted(
                                        result.median() / first,
                                        rounds.stream()
                                                .mapToDouble(Measure::cpuSeconds)
                                                .min()
                                                .orElseThrow(),
                                        rounds.get(0).logBytes()));
            }
        }
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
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
