package org.campo.coverage;

/**
 * The link with the best ratio when nothing fades.
 *
 * @param cell the cell's name
 * @param powerDbm its mean received power
 * @param ratioDb its ratio at the mean powers
 */
public record Server(String cell, double powerDbm, double ratioDb) {}
