package org.graphspec.it.release;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.graphspec.it.Project;
import org.neo4j.procedure.Procedure;

/** What the jar's classes offer. */
final class JarSurface implements AutoCloseable {
    private static final Pattern PUBLIC = Pattern.compile(
            "org\\.graphspec\\.(cli\\.Main|format\\.egf\\.EgfTag|model\\.BadValue|model\\.Value(\\$.*)?)");
    private static final Pattern WORD = Pattern.compile("(?m)// String ([a-z][A-Za-z0-9]*)$");

    private final URLClassLoader loader;
    private final List<Class<?>> classes = new ArrayList<>();

    JarSurface() throws IOException, ClassNotFoundException {
        loader = new URLClassLoader(new URL[] {Project.jar().toUri().toURL()}, JarSurface.class.getClassLoader());
        try (ZipFile jar = new ZipFile(Project.jar().toFile())) {
            for (String file : jar.stream().map(ZipEntry::getName).toList()) {
                if (file.matches("org/graphspec/(?!shaded/)[^-]*\\.class")) {
                    classes.add(
                            loader.loadClass(file.replaceFirst("\\.class$", "").replace('/', '.')));
                }
            }
        }
    }

    /** What a program that was compiled against the public classes links to. */
    Set<String> members() {
        Set<String> lines = new TreeSet<>();
        for (Class<?> type : classes) {
            boolean hasProcedures = Stream.of(type.getMethods()).anyMatch(m -> m.isAnnotationPresent(Procedure.class));
            if (!Modifier.isPublic(type.getModifiers())
                    || !(hasProcedures || PUBLIC.matcher(type.getName()).matches())) {
                continue;
            }
            String name = type.getName() + " ";
            lines.add(name + (type.isInterface() ? "is an interface" : "is a class"));
            Stream.concat(
                            Stream.of(type.getInterfaces()),
                            Stream.ofNullable(hasProcedures ? null : type.getSuperclass()))
                    .filter(parent -> parent != Object.class)
                    .forEach(parent -> lines.add(name + "is a " + parent.getName()));
            Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getDeclaredFields())
                    .flatMap(Arrays::stream)
                    .filter(member -> Modifier.isPublic(member.getModifiers()))
                    .filter(member -> member.getDeclaringClass().getClassLoader() == loader)
                    .forEach(member -> lines.add(name + "has " + signature(member)));
            if (type.isInterface() && !type.isSealed()) {
                // One more abstract method would break every implementation.
                lines.add(name + "requires "
                        + Stream.of(type.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                .map(JarSurface::signature)
                                .sorted()
                                .toList());
            }
        }
        return lines;
    }

    private static String signature(Member member) {
        String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return prefix + field.getType().getTypeName() + " " + field.getName();
        }
        return prefix
                + (member instanceof Method method
                        ? method.getReturnType().getTypeName() + " " + method.getName()
                        : "new")
                + Stream.of(((Executable) member).getParameterTypes())
                        .map(Class::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Every problem code, also those that no fixture provokes. Their enum is known by its constants. */
    Set<String> codes() {
        return classes.stream()
                .filter(Class::isEnum)
                .map(type -> Stream.of(type.getDeclaredFields())
                        .filter(Field::isEnumConstant)
                        .map(field -> field.getName().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .collect(Collectors.toCollection(TreeSet::new)))
                .filter(codes -> codes.containsAll(List.of("syntax", "bad-option")))
                .findFirst()
                .orElseThrow();
    }

    /** The one-word string constants, among which are the names of all options. */
    Set<String> words() {
        StringWriter code = new StringWriter();
        Stream<String> arguments = Stream.concat(
                Stream.of("-p", "-c", "-cp", Project.jar().toString()),
                classes.stream().map(Class::getName));
        PrintWriter out = new PrintWriter(code);
        if (ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("javap cannot read the jar");
        }
        return WORD.matcher(code.toString())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
