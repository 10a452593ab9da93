package io.cellwright.process;

import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.StressRequest;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The child process. Its main thread only reads standard input, so it always notices that the parent has gone. */
final class SolverMain {

    /** The exit code after an exception. 1 is what the JVM gives after a crash in native code. */
    static final int JAVA_FAILURE = 4;

    private static final long SIGNAL_GRACE_MILLIS = 3_000;

    private final DataOutputStream parent;
    private final ExecutorService work = Executors.newSingleThreadExecutor();
    private volatile @Nullable ChildTask current;

    private SolverMain(DataOutputStream parent) {
        this.parent = parent;
    }

    public static void main(String[] args) {
        DataInputStream requests = new DataInputStream(System.in);
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(InetAddress.getByName(requests.readUTF()), requests.readInt()));
            socket.setTcpNoDelay(true);
            DataOutputStream parent = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
            parent.writeBytes(requests.readUTF());
            parent.flush();
            new SolverMain(parent).serve(requests, requests.readBoolean());
        } catch (IOException parentHasGone) {
            exit(0);
        } catch (RuntimeException | Error e) {
            crash(e);
        }
    }

    private void serve(DataInputStream requests, boolean warmUp) throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::outlastSignal));
        thenReportIdle(() -> {
            ChildWarmUp.json();
            if (warmUp) {
                new Thread(this::warmUp, "warm-up").start();
            }
            return true;
        });
        Function<Duration, ChildTask> loaded = null;
        while (true) {
            Message message = Message.read(requests);
            if (message.type() == MessageType.REQUEST || message.type() == MessageType.STRESS_REQUEST) {
                loaded = load(message);
                Message.of(MessageType.LOADED).write(parent);
            } else if (loaded != null) {
                // A stop can overtake the start. The solve must still run, to give its final status.
                long millisLeft = message.type() == MessageType.START ? message.body(Long.class) : 1;
                ChildTask task = loaded.apply(Duration.ofMillis(millisLeft));
                loaded = null;
                current = task;
                thenReportIdle(task::run);
            }
            ChildTask running = current;
            if (message.type() == MessageType.STOP && running != null) {
                running.stop();
            }
        }
    }

    /** Reads a request, and gives its task for the time that is then left. */
    private Function<Duration, ChildTask> load(Message message) {
        if (message.type() == MessageType.STRESS_REQUEST) {
            StressRequest request = message.body(StressRequest.class);
            return left -> new ChildStressTest(request, left, parent);
        }
        SolveRequest request = message.body(SolveRequest.class);
        return left -> new ChildSolve(request, left, parent);
    }

    /** A request does not wait for this: most of it is loading what the request would have to load too. */
    private void warmUp() {
        try {
            ChildWarmUp.solver(new ProgressSender(parent)::engineUnavailable);
            Message.of(MessageType.WARM).write(parent);
        } catch (IOException parentHasGone) {
            exit(0);
        }
    }

    private void thenReportIdle(Callable<Boolean> task) {
        work.execute(() -> {
            try {
                if (!task.call()) {
                    exit(0);
                }
                current = null;
                Message.of(MessageType.READY).write(parent);
            } catch (IOException parentHasGone) {
                exit(0);
            } catch (Exception | Error e) {
                crash(e);
            }
        });
    }

    /** Ctrl-C and service managers signal both processes at once. The parent needs a moment to collect the plan. */
    private void outlastSignal() {
        ChildTask running = current;
        try {
            if (running != null) {
                running.flush();
                Thread.sleep(SIGNAL_GRACE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        ScratchFolder.deleteOwn();
    }

    private static void crash(Throwable cause) {
        System.getLogger(SolverMain.class.getName()).log(System.Logger.Level.ERROR, "The solver process failed", cause);
        exit(JAVA_FAILURE);
    }

    /** Halts, because a native thread that is still solving can hang or crash an orderly exit. */
    private static void exit(int code) {
        ScratchFolder.deleteOwn();
        Runtime.getRuntime().halt(code);
    }
}
