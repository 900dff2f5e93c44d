package dev.gnomon.service.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gnomon.InputException;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.health.v1.HealthGrpc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;

/** Refuses calls that lack the bearer token. Health checks need none, since probes cannot send one. */
final class TokenCheck implements ServerInterceptor {
    private static final Metadata.Key<String> AUTHORIZATION =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
    private static final String SCHEME = "Bearer ";

    private final byte[] token;

    TokenCheck(Path file) {
        String text;
        try {
            text = new String(Files.readAllBytes(file), US_ASCII).strip();
        } catch (IOException e) {
            throw new InputException("the token file " + file + " cannot be read; check its name and permissions", e);
        }
        if (!text.matches("[!-~]{16,1024}")) {
            throw new InputException("the token in " + file + " must be one word of 16 to 1024 ASCII characters;"
                    + " make one with: openssl rand -hex 32");
        }
        token = text.getBytes(US_ASCII);
    }

    @Override
    public <Q, R> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
        String given = headers.get(AUTHORIZATION);
        if (HealthGrpc.SERVICE_NAME.equals(call.getMethodDescriptor().getServiceName())
                || (given != null && matches(given))) {
            return next.startCall(call, headers);
        }
        call.close(
                Status.UNAUTHENTICATED.withDescription("the token is " + (given == null ? "missing" : "wrong")
                        + "; send the header authorization: Bearer TOKEN"),
                new Metadata());
        return new ServerCall.Listener<>() {};
    }

    private boolean matches(String header) {
        return header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(
                        header.substring(SCHEME.length()).strip().getBytes(US_ASCII), token);
    }
}
