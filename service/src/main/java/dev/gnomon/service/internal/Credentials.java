package dev.gnomon.service.internal;

import dev.gnomon.InputException;
import io.grpc.InsecureServerCredentials;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.util.CertificateUtils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import org.jspecify.annotations.Nullable;

/** Reads a server's PEM files, and finds their faults at the start and not at each client's handshake. */
final class Credentials {
    private Credentials() {}

    static ServerCredentials read(Access.@Nullable Tls tls) {
        if (tls == null) {
            return InsecureServerCredentials.create();
        }
        if (!belongs(key(tls.key()), firstCertificate(tls.certificate()))) {
            throw new InputException("the key in " + tls.key() + " does not belong to the first certificate in "
                    + tls.certificate() + "; give the pair that was made together");
        }
        try {
            var credentials = TlsServerCredentials.newBuilder().keyManager(open(tls.certificate()), open(tls.key()));
            if (tls.clientAuthority() != null) {
                firstCertificate(tls.clientAuthority());
                credentials
                        .trustManager(open(tls.clientAuthority()))
                        .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
            }
            return credentials.build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static X509Certificate firstCertificate(Path file) {
        String problem = file + " holds no certificate; give a PEM file with BEGIN CERTIFICATE in it";
        try {
            X509Certificate[] chain = CertificateUtils.getX509Certificates(open(file));
            if (chain.length == 0) {
                throw new InputException(problem);
            }
            return chain[0];
        } catch (GeneralSecurityException e) {
            throw new InputException(problem, e);
        }
    }

    private static PrivateKey key(Path file) {
        InputStream pem = open(file);
        try {
            return CertificateUtils.getPrivateKey(pem);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException(
                    file + " holds no usable key; give an RSA or EC key in PKCS #8 form with no password"
                            + " (openssl pkcs8 -topk8 -nocrypt converts one)",
                    e);
        }
    }

    private static boolean belongs(PrivateKey key, X509Certificate certificate) {
        try {
            Signature signature =
                    Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            return signature.verify(signed);
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    private static InputStream open(Path file) {
        try {
            return new ByteArrayInputStream(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read; check its name and permissions", e);
        }
    }
}
