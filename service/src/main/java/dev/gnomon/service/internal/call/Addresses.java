package dev.gnomon.service.internal.call;

import java.net.InetSocketAddress;

/** Socket addresses as a client would type them. */
public final class Addresses {
    private Addresses() {}

    /** Returns {@code host:port}, with an IPv6 host in brackets. */
    public static String text(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
