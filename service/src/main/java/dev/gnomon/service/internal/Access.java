package dev.gnomon.service.internal;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a server listens and whom it lets in. One that would be open to other computers cannot be made by accident.
 *
 * @param address for gRPC
 * @param metricsAddress for Prometheus, if any
 * @param tls the encryption, if any
 * @param tokenFile holds the bearer token that calls must send, if any
 * @param insecure allows any address with no protection
 */
public record Access(
        InetSocketAddress address,
        @Nullable InetSocketAddress metricsAddress,
        @Nullable Tls tls,
        @Nullable Path tokenFile,
        boolean insecure) {

    /**
     * The PEM files of a server.
     *
     * @param certificate its certificate chain
     * @param key its private key
     * @param clientAuthority the certificates that must have signed a client's, if clients need one
     */
    public record Tls(Path certificate, Path key, @Nullable Path clientAuthority) {}

    /** Refuses an address other than loopback unless it has both encryption and authentication. */
    public Access {
        boolean guarded = tls != null && (tls.clientAuthority() != null || tokenFile != null);
        if (!insecure && !guarded && !address.getAddress().isLoopbackAddress()) {
            throw new InputException(address.getHostString() + " can be reached from other computers, so it needs"
                    + " encryption (--tls-cert and --tls-key) and authentication (--client-ca or --token-file);"
                    + " give both, or --insecure");
        }
        if (!insecure && metricsAddress != null && !metricsAddress.getAddress().isLoopbackAddress()) {
            throw new InputException("metrics have neither encryption nor authentication, and "
                    + metricsAddress.getHostString() + " can be reached from other computers;"
                    + " leave out --metrics-host, or give --insecure");
        }
    }

    /** Returns plain access on a free port of this computer. */
    public static Access loopback() {
        return new Access(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null, null, null, false);
    }

    /** Looks a host up once, so that the address that is checked is the one that is bound. */
    public static InetSocketAddress resolve(String host, int port) {
        Check.range("the port", port, 0, 65_535, "");
        try {
            return new InetSocketAddress(InetAddress.getByName(host), port);
        } catch (UnknownHostException e) {
            throw new InputException("the host \"" + host + "\" is unknown; give an address of this computer", e);
        }
    }
}
