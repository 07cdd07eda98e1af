package org.campo.server.internal.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.campo.engine.Campo;
import org.campo.engine.internal.store.FolderLock;
import org.campo.input.internal.Folders;
import org.campo.report.internal.Messages;

/** Where a server keeps things. A job's folder is made in {@code scratch} and removed there, so it is never in part. */
public final class DataFolder implements AutoCloseable {
    private final Path root;
    private final FolderLock lock;

    DataFolder(Path folder) {
        lock = FolderLock.take(folder);
        root = folder.toAbsolutePath().normalize();
    }

    Path database() {
        return root.resolve("server.db");
    }

    private Path scratch(String id) {
        return root.resolve(".scratch").resolve(id);
    }

    /** Removes what a server that was killed left unfinished. */
    void clearScratch() throws IOException {
        Files.createDirectories(root.resolve("runs"));
        Folders.delete(Files.createDirectories(scratch("")));
    }

    /** Where a job's files go before it is accepted. */
    public Path incoming(String id) {
        return scratch(id).resolve("inputs");
    }

    /** The job's own folder, which holds its view. */
    public Path of(String id) {
        return root.resolve("runs").resolve(id);
    }

    Path inputs(String id) {
        return of(id).resolve("inputs");
    }

    public Path outputs(String id) {
        return of(id).resolve("outputs");
    }

    /** The names of the outputs that are whole. */
    public List<String> files(String id) {
        String[] names =
                outputs(id).toFile().list((folder, name) -> !name.startsWith(".") && !name.startsWith(Campo.STORE));
        return names == null ? List.of() : Arrays.stream(names).sorted().toList();
    }

    /** A message with no word of where the job's files lie. */
    String withoutPaths(String id, String message) {
        return Messages.within(outputs(id), Messages.within(inputs(id), Messages.within(incoming(id), message)));
    }

    void accept(String id) throws IOException {
        try (Stream<Path> files = Files.walk(incoming(id))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
        }
        Files.move(scratch(id), of(id), StandardCopyOption.ATOMIC_MOVE);
    }

    void remove(String id) {
        try {
            if (Files.exists(of(id))) {
                Files.createDirectories(scratch(""));
                Files.move(of(id), scratch(id), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        discard(id);
    }

    /** Removes what was sent for a job, if it was not accepted. */
    public void discard(String id) {
        try {
            if (Files.exists(scratch(id))) {
                Folders.delete(scratch(id));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        lock.close();
    }
}
