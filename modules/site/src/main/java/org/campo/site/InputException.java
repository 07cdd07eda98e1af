package org.campo.site;

/** Input that Campo cannot use. The message names the file, the place in it and the cause, and is meant for users. */
public final class InputException extends RuntimeException {
    public InputException(String place, String cause) {
        super(place + ": " + cause);
    }

    public InputException(String place, String cause, Throwable source) {
        super(place + ": " + cause, source);
    }
}
