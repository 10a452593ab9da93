package io.cellwright.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/** Sends to the service on this machine what Java's HTTP client will not: a Host header, or a malformed address. */
public final class RawHttp {

    private RawHttp() {}

    /** Returns the whole answer, with its status line and headers. */
    public static String send(int port, String methodAndAddress, String... headers) {
        String request =
                methodAndAddress + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
