package io.cellwright.support;

import io.cellwright.platform.postgres.Login;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A relay between a service and a test's database, which the test can break without harm to other tests. */
public final class DatabaseLink implements AutoCloseable {

    private enum State {
        OPEN,
        CUT,
        FROZEN
    }

    private final Login database;
    private final URI target;
    private final ServerSocket listener;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private State state = State.OPEN;

    private DatabaseLink(Login database) throws IOException {
        this.database = database;
        this.target = URI.create(database.url().substring("jdbc:".length()));
        this.listener = new ServerSocket(0, 100, InetAddress.getByName("127.0.0.1"));
    }

    public static DatabaseLink to(TestDatabase database) {
        try {
            DatabaseLink link = new DatabaseLink(database.login());
            inBackground(link::accept);
            return link;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The arguments that point a service at the database through this link. */
    public List<String> settings() {
        String url = "jdbc:postgresql://127.0.0.1:" + listener.getLocalPort() + target.getPath();
        return new TestDatabase(new Login(url, database.user(), database.password())).settings();
    }

    /** As a server that has stopped: connections are dropped, and new ones too. */
    public void cut() {
        become(State.CUT);
        sockets.forEach(this::drop);
    }

    /** As a server that hangs: connections stay open and nothing is answered. */
    public void freeze() {
        become(State.FROZEN);
    }

    public void restore() {
        become(State.OPEN);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        cut();
    }

    private synchronized void become(State next) {
        state = next;
        notifyAll();
    }

    private synchronized boolean awaitOpen() throws InterruptedException {
        while (state == State.FROZEN) {
            wait();
        }
        return state == State.OPEN;
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(target.getHost(), target.getPort());
                inBackground(() -> relay(client, server));
                inBackground(() -> relay(server, client));
            }
        } catch (IOException closed) {
            cut();
        }
    }

    private void relay(Socket from, Socket to) {
        sockets.add(from);
        byte[] buffer = new byte[16_384];
        try {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            for (int count = in.read(buffer); awaitOpen() && count >= 0; count = in.read(buffer)) {
                to.getOutputStream().write(buffer, 0, count);
            }
        } catch (IOException | InterruptedException ended) {
            // Either side hanging up ends the pair.
        } finally {
            drop(from);
            drop(to);
        }
    }

    private void drop(Socket socket) {
        sockets.remove(socket);
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "database-link");
        thread.setDaemon(true);
        thread.start();
    }
}
