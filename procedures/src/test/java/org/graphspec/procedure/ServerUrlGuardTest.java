package org.graphspec.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.graphspec.problem.Refusal;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.security.URLAccessValidationError;

/** With a checker and a resolver of its own, since a real server would ask the network for the name. */
class ServerUrlGuardTest {
    private final ServerUrlGuard guard = new ServerUrlGuard(
            url -> {
                throw new URLAccessValidationError("no");
            },
            () -> new FileSettings(Optional.empty()),
            "my_files.test"::equals);

    private Problem refusalOf(String url) {
        return catchThrowableOfType(Refusal.class, () -> guard.allowWeb(URI.create(url)))
                .problems()
                .get(0);
    }

    /** No Community server can be made to hide the settings and the missing file both. */
    @Test
    void aServerThatTellsNothingAllowsNoFile() {
        GraphDatabaseService silent = (GraphDatabaseService) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {GraphDatabaseService.class}, (db, method, arguments) -> {
                    if (arguments[0].toString().startsWith("LOAD CSV")) {
                        throw new QueryExecutionException("no", new NoSuchFileException("/elsewhere/a.csv"), "");
                    }
                    return null;
                });
        assertThatThrownBy(() -> FileSettings.of(silent))
                .hasMessageContaining("GRANT SHOW SETTING server.directories.import");
    }

    @Test
    void anUnknownHostIsNotCalledForbidden() {
        Problem unknown = refusalOf("https://typo.test:8443/a");
        assertThat(unknown.code()).isEqualTo(Code.UNREADABLE);
        assertThat(unknown.toString()).contains("the host 'typo.test' is unknown");
        assertThat(refusalOf("https://my_files.test:8443/a").code()).isEqualTo(Code.FORBIDDEN);
    }
}
