package dev.gnomon.service.internal;

import static dev.gnomon.service.internal.Sample.STREAM_CORRECT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gnomon.InputException;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.TlsChannelCredentials;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
    private static final InetSocketAddress LOOPBACK = Access.resolve("127.0.0.1", 0);

    @TempDir
    private static Path folder;

    private static Identity server;
    private static Identity client;

    @BeforeAll
    static void makeCertificates() throws Exception {
        server = Identity.make(folder, "server");
        client = Identity.make(folder, "client");
    }

    /** An {@link Access} is only a description: nothing here is bound or contacted. */
    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "2001:db8::1"})
    void anotherAddressNeedsBothEncryptionAndAuthentication(String host) {
        InetSocketAddress address = Access.resolve(host, 50051);
        Path file = Path.of("any");
        Access.Tls oneWay = new Access.Tls(file, file, null);

        assertThatThrownBy(() -> new Access(address, null, null, null, false)).hasMessageContaining("--insecure");
        assertThatThrownBy(() -> new Access(address, null, oneWay, null, false)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new Access(address, null, null, file, false)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new Access(LOOPBACK, address, oneWay, file, false))
                .hasMessageContaining("metrics");
        assertThatCode(() -> new Access(address, null, oneWay, file, false)).doesNotThrowAnyException();
        assertThatCode(() -> new Access(address, null, new Access.Tls(file, file, file), null, false))
                .doesNotThrowAnyException();
        assertThatCode(() -> new Access(address, address, null, null, true)).doesNotThrowAnyException();
    }

    @Test
    void onlyTheRightTokenIsLetIn() throws IOException {
        String token = UUID.randomUUID().toString();
        Path file = Files.writeString(folder.resolve("token"), token + "\n");
        Access access =
                new Access(LOOPBACK, null, new Access.Tls(server.certificate(), server.key(), null), file, false);
        try (Loopback on = new Loopback(access, trusting(server).build())) {
            assertThat(code(on.channel, null)).isEqualTo(Status.Code.UNAUTHENTICATED);
            assertThat(code(on.channel, "Bearer " + token + "0")).isEqualTo(Status.Code.UNAUTHENTICATED);
            assertThat(code(on.channel, "Bearer " + token.substring(0, 20))).isEqualTo(Status.Code.UNAUTHENTICATED);
            on.assertHealthyAndIdle();

            assertThat(code(on.channel, "Bearer " + token)).isEqualTo(Status.Code.OK);
            assertThat(on.log)
                    .anyMatch(line -> line.contains("UNAUTHENTICATED"))
                    .noneMatch(line -> line.contains(token));
        }
    }

    @Test
    void onlyTheRightCertificateIsLetIn() throws IOException {
        Access.Tls mutual = new Access.Tls(server.certificate(), server.key(), client.certificate());
        try (Loopback on = new Loopback(new Access(LOOPBACK, null, mutual, null, false), showing(client))) {
            assertThat(code(on.connect(showing(server)), null)).isNotEqualTo(Status.Code.OK);
            assertThat(code(on.connect(trusting(server).build()), null)).isNotEqualTo(Status.Code.OK);
            assertThat(code(on.connect(InsecureChannelCredentials.create()), null))
                    .isNotEqualTo(Status.Code.OK);
            assertThat(on.log).isEmpty();
            on.assertHealthyAndIdle();

            assertThat(code(on.channel, null)).isEqualTo(Status.Code.OK);
        }
    }

    @Test
    void unusableFilesAreExplainedAtTheStart() throws IOException {
        Path junk = Files.writeString(folder.resolve("junk"), "short");

        assertRefused(null, junk, "16 to 1024");
        assertRefused(null, folder.resolve("absent"), "cannot be read");
        assertRefused(new Access.Tls(server.certificate(), junk, null), null, "PKCS #8");
        assertRefused(new Access.Tls(server.certificate(), client.key(), null), null, "does not belong");
        assertRefused(
                new Access.Tls(server.certificate(), server.key(), folder.resolve("absent")), null, "cannot be read");
    }

    private static void assertRefused(Access.Tls tls, Path token, String phrase) {
        Access access = new Access(LOOPBACK, null, tls, token, false);
        assertThatThrownBy(() -> new Loopback(access, InsecureChannelCredentials.create()).close())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase);
    }

    private static TlsChannelCredentials.Builder trusting(Identity authority) throws IOException {
        return TlsChannelCredentials.newBuilder()
                .trustManager(authority.certificate().toFile());
    }

    private static ChannelCredentials showing(Identity own) throws IOException {
        return trusting(server)
                .keyManager(own.certificate().toFile(), own.key().toFile())
                .build();
    }

    private static Status.Code code(Channel channel, String authorization) {
        Metadata headers = new Metadata();
        if (authorization != null) {
            headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), authorization);
        }
        return new Client<>(channel, STREAM_CORRECT, CallOptions.DEFAULT, headers)
                .reading()
                .send(Sample.requests(1))
                .finish()
                .status()
                .getCode();
    }
}
