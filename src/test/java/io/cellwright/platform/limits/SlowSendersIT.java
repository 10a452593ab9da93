package io.cellwright.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.support.ApiTest;
import io.cellwright.support.Examples;
import io.cellwright.support.FormPart;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** More senders than the service has threads stop halfway. Whoever held a thread or a turn would block the others. */
class SlowSendersIT extends ApiTest {

    private static final String CHECK = "/api/v1/instances?dryRun=true";
    private static final int SENDERS = 250;
    private static final int LENGTH = 1_500_000;

    private final List<Socket> senders = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket sender : senders) {
            sender.close();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void othersAreServedAndTheSlowOnesAreAnsweredInTheEnd(boolean chunked) throws IOException {
        byte[] body = paddedShop();
        for (int i = 0; i < SENDERS; i++) {
            begin("Host: localhost", chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + body.length);
            write(i, chunked ? Integer.toHexString(body.length) + "\r\n" : "");
            senders.get(i).getOutputStream().write(body, 0, 20_000);
        }

        api.post(CHECK, "application/json", body).expect(200);
        api.multipart("/api/v1/imports", new FormPart("files", "shop.json", body))
                .expect(200);

        senders.get(0).getOutputStream().write(body, 20_000, body.length - 20_000);
        write(0, chunked ? "\r\n0\r\n\r\n" : "");
        assertThat(statusLine(0)).startsWith("HTTP/1.1 200");
    }

    @ParameterizedTest
    @CsvSource({"Host: localhost, 100000000, 413", "Host: elsewhere.invalid, 1000000, 403"})
    void soTheyAreBesideSendersWhoAreRefusedAndGoOn(String host, int length, int status) throws IOException {
        for (int i = 0; i < SENDERS; i++) {
            begin(host, "Content-Length: " + length);
            write(i, "{");
            assertThat(statusLine(i)).startsWith("HTTP/1.1 " + status);
        }

        api.post(CHECK, Examples.text("paper-1")).expect(200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSenderWhoLooksUpOnlyAtTheEndStillGetsTheRefusal(boolean chunked) throws IOException {
        int megabytes = 60;
        begin("Host: localhost", chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + (megabytes << 20));
        write(0, chunked ? Integer.toHexString(megabytes << 20) + "\r\n" : "");
        for (int i = 0; i < megabytes; i++) {
            write(0, " ".repeat(1 << 20));
        }
        write(0, chunked ? "\r\n0\r\n\r\n" : "");

        assertThat(statusLine(0)).startsWith("HTTP/1.1 413");
    }

    @Test
    void aBodyThatBreaksOffIsNotRead() throws IOException {
        String shop = Examples.text("paper-1");
        begin("Host: localhost", "Transfer-Encoding: chunked");
        write(
                0,
                Integer.toHexString(shop.getBytes(StandardCharsets.UTF_8).length) + "\r\n" + shop + "\r\nno chunk\r\n");

        assertThat(statusLine(0)).startsWith("HTTP/1.1 400");
    }

    private static byte[] paddedShop() {
        return (Examples.text("paper-1") + " ".repeat(LENGTH)).getBytes(StandardCharsets.UTF_8);
    }

    private void begin(String host, String length) throws IOException {
        Socket sender = new Socket(InetAddress.getLoopbackAddress(), port);
        // Below the 30 s after which the service gives a silent sender up, and would have its thread back.
        sender.setSoTimeout(25_000);
        senders.add(sender);
        write(
                senders.size() - 1,
                "POST %s HTTP/1.1\r\n%s\r\nContent-Type: application/json\r\n%s\r\n\r\n"
                        .formatted(CHECK, host, length));
    }

    private void write(int sender, String text) throws IOException {
        senders.get(sender).getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    private String statusLine(int sender) throws IOException {
        return new String(senders.get(sender).getInputStream().readNBytes(12), StandardCharsets.UTF_8);
    }
}
