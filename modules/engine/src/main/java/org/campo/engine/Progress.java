package org.campo.engine;

/**
 * How far a run has come.
 *
 * @param stored the pixels that are in the store, those of an earlier run included
 * @param total the pixels of the site
 */
public record Progress(long stored, long total) {}
