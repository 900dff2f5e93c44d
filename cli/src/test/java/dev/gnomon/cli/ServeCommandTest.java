package dev.gnomon.cli;

import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;

/** The flags. The service's own tests cover the server, and CI runs the command itself. */
class ServeCommandTest {
    @Test
    void badFlagsAreExplained() {
        Run.of("serve", "--port", 70_000).failsWith(2, "0 to 65535");
        Run.of("serve", "--tls-cert", "server.pem").failsWith(2, "--tls-key");
        Run.of("serve", "--client-ca", "clients.pem").failsWith(2, "--client-ca needs TLS");
        Run.of("serve", "--max-calls", 0).failsWith(2, "1 to 10000");
        Run.of("serve", "--port", 0, "--token-file", "absent").failsWith(1, "absent cannot be read");
    }

    @Test
    void aPortInUseIsExplained() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run.of("serve", "--port", taken.getLocalPort()).failsWith(1, "cannot listen on 127.0.0.1:", "--port");
        }
    }
}
