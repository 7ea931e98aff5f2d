package org.graphspec.it.merge;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graphspec.it.Db;
import org.graphspec.it.Project;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Procedure;

/** Calls the jar's procedures on a view of the real database in which each numeric id is {@code first + id * step}. */
record ShiftedIds(long firstNode, long firstRelationship, long step) {
    static final ShiftedIds NONE = new ShiftedIds(0, 0, 1);

    private static final List<Class<?>> VIEWED = List.of(
            GraphDatabaseService.class,
            Transaction.class,
            Node.class,
            Relationship.class,
            ResourceIterable.class,
            ResourceIterator.class,
            Iterator.class);
    private static final List<Class<?>> PROCEDURES = load(
            "org.graphspec.procedure.ImportProcedures",
            "org.graphspec.procedure.ExportProcedure",
            "org.graphspec.procedure.ExtractProcedure");

    private static List<Class<?>> load(String... names) {
        try {
            ClassLoader jar =
                    new URLClassLoader(new URL[] {Project.jar().toUri().toURL()}, Db.class.getClassLoader());
            List<Class<?>> classes = new ArrayList<>();
            for (String name : names) {
                classes.add(jar.loadClass(name));
            }
            return classes;
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The rows of {@code graphspec.<name>}, without their timing. */
    List<Map<String, Object>> call(Db db, Transaction tx, String name, Object... arguments) {
        Method method = PROCEDURES.stream()
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(each -> each.isAnnotationPresent(Procedure.class)
                        && each.getAnnotation(Procedure.class).name().equals("graphspec." + name))
                .findFirst()
                .orElseThrow();
        try {
            Object procedure = method.getDeclaringClass().getConstructor().newInstance();
            for (Field field : procedure.getClass().getFields()) {
                if (field.isAnnotationPresent(Context.class)) {
                    Class<?> type = field.getType();
                    field.set(
                            procedure,
                            type == Transaction.class
                                    ? view(tx)
                                    : type == GraphDatabaseService.class ? view(db.service()) : idle(type));
                }
            }
            List<Map<String, Object>> rows = new ArrayList<>();
            Object[] viewed = Arrays.stream(arguments).map(this::view).toArray();
            try (Stream<?> stream = (Stream<?>) method.invoke(procedure, viewed)) {
                for (Object row : stream.toList()) {
                    rows.add(columns(row));
                }
            }
            return rows;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, Object> columns(Object row) throws IllegalAccessException {
        Map<String, Object> columns = new TreeMap<>();
        for (Field field : row.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.getName().equals("timeMillis")) {
                field.setAccessible(true);
                columns.put(field.getName(), field.get(row));
            }
        }
        return columns;
    }

    /** A log, a guard or the like that does nothing. */
    private static Object idle(Class<?> type) {
        return proxy(
                type,
                (self, method, args) -> method.getReturnType().isInterface() ? idle(method.getReturnType()) : null);
    }

    private static Object proxy(Class<?> type, InvocationHandler handler) {
        return Proxy.newProxyInstance(Db.class.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private Object view(Object real) {
        for (Class<?> type : VIEWED) {
            if (type.isInstance(real)) {
                return proxy(type, new View(this, real));
            }
        }
        return real;
    }

    private record View(ShiftedIds ids, Object real) implements InvocationHandler {
        @Override
        public Object invoke(Object self, Method method, Object[] given) throws Throwable {
            if (method.isDefault() && (real instanceof Iterable || real instanceof Iterator)) {
                return InvocationHandler.invokeDefault(self, method, given);
            }
            Object[] args = given == null
                    ? new Object[0]
                    : Arrays.stream(given).map(View::unwrap).toArray();
            switch (method.getName()) {
                case "getNodeById", "getOtherNodeId" -> args[0] = ((Long) args[0] - ids.firstNode) / ids.step;
                case "getRelationshipById" -> args[0] = ((Long) args[0] - ids.firstRelationship) / ids.step;
                default -> {}
            }
            Object result;
            try {
                result = method.invoke(real, args);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
            return switch (method.getName()) {
                case "getId" -> shift(real instanceof Node ? ids.firstNode : ids.firstRelationship, result);
                case "getOtherNodeId", "getStartNodeId", "getEndNodeId" -> shift(ids.firstNode, result);
                default -> ids.view(result);
            };
        }

        private long shift(long first, Object id) {
            return Math.addExact(first, Math.multiplyExact((Long) id, ids.step));
        }

        private static Object unwrap(Object value) {
            return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof View view ? view.real : value;
        }
    }
}
