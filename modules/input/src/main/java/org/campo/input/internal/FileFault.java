package org.campo.input.internal;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says why a file could not be used. For the commonest faults, Java's own message is only the file's name. */
public final class FileFault {
    private FileFault() {}

    public static String inWords(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (fault instanceof CharacterCodingException) {
            return "some bytes are not text in its encoding; save it as UTF-8";
        }
        return String.valueOf(fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
    }
}
