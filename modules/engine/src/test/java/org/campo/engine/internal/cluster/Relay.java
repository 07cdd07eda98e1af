package org.campo.engine.internal.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** A slow link to a port of loopback. All of its connections share its speed. */
final class Relay implements AutoCloseable {
    private final ServerSocket front = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Lock link = new ReentrantLock(true);
    private final InetSocketAddress target;
    private final long bytesPerSecond;

    Relay(InetSocketAddress target, long bytesPerSecond) throws IOException {
        this.target = target;
        this.bytesPerSecond = bytesPerSecond;
        threads.execute(this::accept);
    }

    InetSocketAddress address() {
        return new InetSocketAddress(front.getInetAddress(), front.getLocalPort());
    }

    private void accept() {
        while (!front.isClosed()) {
            try {
                Socket near = front.accept();
                threads.submit(() -> {
                    try (near;
                            Socket far = new Socket(target.getAddress(), target.getPort())) {
                        threads.submit(() -> copy(far, near));
                        return copy(near, far);
                    }
                });
            } catch (IOException closed) {
                return;
            }
        }
    }

    private Socket copy(Socket from, Socket to) throws IOException, InterruptedException {
        byte[] packet = new byte[(int) (bytesPerSecond / 40)];
        for (int size = from.getInputStream().read(packet);
                size > 0;
                size = from.getInputStream().read(packet)) {
            link.lock();
            try {
                TimeUnit.MICROSECONDS.sleep(1_000_000L * size / bytesPerSecond);
            } finally {
                link.unlock();
            }
            to.getOutputStream().write(packet, 0, size);
        }
        return to;
    }

    @Override
    public void close() throws IOException {
        front.close();
        threads.shutdownNow();
    }
}
