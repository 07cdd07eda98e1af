package org.campo.engine.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.campo.input.internal.FileFault;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps two runs out of one folder. The system releases it when its process ends, however that happens. */
public final class FolderLock implements AutoCloseable {
    /** Closing any channel to a file drops all of a process's locks on it, so a second run here must not open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Makes the folder if need be, and takes it. */
    public static FolderLock take(Path folder) {
        try {
            Path real = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            FileChannel channel = null;
            if (HELD.add(real)) {
                try {
                    channel = lock(real.resolve(".lock"));
                } finally {
                    if (channel == null) {
                        HELD.remove(real);
                    }
                }
            }
            if (channel == null) {
                throw new InputException(
                        folder.toString(), "is in use by another run; wait for it, or choose another folder");
            }
            return new FolderLock(real, channel);
        } catch (IOException e) {
            throw new InputException(
                    folder.toString(), "cannot be made a folder for a run: " + FileFault.inWords(e), e);
        }
    }

    private static @Nullable FileChannel lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? channel : null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    @Override
    public synchronized void close() {
        if (channel.isOpen()) {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                HELD.remove(folder);
            }
        }
    }
}
