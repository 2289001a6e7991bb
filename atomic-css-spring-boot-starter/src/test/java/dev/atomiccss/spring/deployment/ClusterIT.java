package dev.atomiccss.spring.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two instances behind nginx, with the configuration that the deployment page shows. */
class ClusterIT {
    private final AtomicLong visits = new AtomicLong();

    @Test
    @Timeout(300)
    void everyPageIsRightWhileAnInstanceRestarts(@TempDir Path folder) throws Exception {
        FatJar jar = FatJar.build(folder, "4.2.0", true);
        int[] ports = {Commands.freePort(), Commands.freePort(), Commands.freePort()};
        AtomicBoolean visiting = new AtomicBoolean(true);
        try (FatJar.Instance steady = jar.start(FatJar.JAVA, ports[1]);
                FatJar.Instance restarting = jar.start(FatJar.JAVA, ports[2]);
                FatJar.Instance nginx = nginx(folder, ports)) {
            FutureTask<Void> visitor = new FutureTask<>(() -> {
                while (visiting.get()) {
                    long number = visits.incrementAndGet() * 2;
                    Visit.of(nginx.port(), List.of(Visit.newClass(number), Visit.newClass(number + 1)));
                }
                return null;
            });
            new Thread(visitor).start();
            awaitVisits(50, visitor);
            restarting.close();
            try (FatJar.Instance restarted = jar.start(FatJar.JAVA, ports[2])) {
                while (!visitor.isDone()
                        && Commands.get(restarted.port(), "/atomic.css")
                                .body()
                                .equals(Visit.of(restarted.port(), List.of("p-4"))
                                        .sheet()
                                        .body())) {
                    Thread.sleep(50);
                }
                awaitVisits(50, visitor);
                visiting.set(false);
                visitor.get();
            }

            Visit.of(nginx.port(), List.of("bg-teal-500"));
            assertThat(Visit.of(nginx.port(), List.of("bg-teal-500"))
                            .sheet()
                            .headers()
                            .firstValue("X-Cache"))
                    .contains("HIT");
            assertThat(steady.process().isAlive()).isTrue();
        }
    }

    private void awaitVisits(int more, Future<?> visitor) throws InterruptedException {
        for (long target = visits.get() + more; visits.get() < target && !visitor.isDone(); ) {
            Thread.sleep(10);
        }
    }

    private static FatJar.Instance nginx(Path folder, int[] ports) throws Exception {
        String documented = Files.readString(Path.of("../docs/deployment.md")).split("```nginx\n|```\n")[1];
        String site = documented
                .replace("listen 80", "listen 127.0.0.1:" + ports[0])
                .replace("app1:8080", "127.0.0.1:" + ports[1])
                .replace("app2:8080", "127.0.0.1:" + ports[2])
                .replace("/var/cache/nginx/app", folder.resolve("cache").toString());
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + folder.resolve(kind) + ";")
                .collect(Collectors.joining());
        Path configuration = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; user " + System.getProperty("user.name")
                        + "; pid nginx.pid; events {} http { access_log off; " + temporary + site + "}");
        Process process = new ProcessBuilder(
                        "nginx", "-p", folder.toString(), "-e", "error.log", "-c", configuration.toString())
                .inheritIO()
                .redirectInput(ProcessBuilder.Redirect.PIPE)
                .start();
        Commands.awaitPort(ports[0], process);
        return new FatJar.Instance(process, ports[0]);
    }
}
