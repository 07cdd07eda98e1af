package org.campo.coverage.internal.transform;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. {@link ScalarKernel} has the same arithmetic in a form that is easier to read.
 *
 * <p>A vector that passes through a call which is not inlined is allocated, so the loop is written out in one method.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED.length() > TermBlock.TERMS
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final int IM = TermBlock.TERMS;
    private static final int NEXT = TermBlock.FLOATS;

    @Override
    public void addNode(KernelArrays arrays, int node) {
        for (int lane = 0; lane < TermBlock.TERMS; lane += LANES.length()) {
            addNode(arrays, node, lane);
        }
    }

    private static void addNode(KernelArrays arrays, int node, int lane) {
        int rows = node * arrays.stride;
        FloatVector pLessOne = FloatVector.zero(LANES);
        FloatVector pIm = pLessOne;
        FloatVector dRe = pLessOne;
        FloatVector dIm = pLessOne;
        FloatVector one = FloatVector.broadcast(LANES, 1f);
        for (int j = 0; j < arrays.factors; j++) {
            float[] table = arrays.rivalTables[j];
            int at = arrays.rivalStarts[j] - rows * NEXT + lane;
            int own = j * NEXT + lane;
            FloatVector fraction = FloatVector.broadcast(LANES, arrays.rivalFractions[j]);
            FloatVector density = FloatVector.broadcast(LANES, arrays.densities[j]);
            FloatVector inSliver = FloatVector.broadcast(LANES, arrays.sliverDensities[j]);
            FloatVector lowRe = FloatVector.fromArray(LANES, table, at);
            FloatVector lowIm = FloatVector.fromArray(LANES, table, at + IM);
            FloatVector psiLessOne = lowRe.add(FloatVector.fromArray(LANES, table, at + NEXT)
                            .sub(lowRe)
                            .mul(fraction))
                    .add(FloatVector.fromArray(LANES, arrays.slivers, own).mul(inSliver));
            FloatVector psiIm = lowIm.add(FloatVector.fromArray(LANES, table, at + NEXT + IM)
                            .sub(lowIm)
                            .mul(fraction))
                    .add(FloatVector.fromArray(LANES, arrays.slivers, own + IM).mul(inSliver));
            FloatVector servesRe =
                    FloatVector.fromArray(LANES, arrays.shifts, own).mul(density);
            FloatVector servesIm =
                    FloatVector.fromArray(LANES, arrays.shifts, own + IM).mul(density);
            FloatVector psiRe = psiLessOne.add(one);
            FloatVector pRe = pLessOne.add(one);
            FloatVector nextDRe =
                    dRe.mul(psiRe).sub(dIm.mul(psiIm)).add(pRe.mul(servesRe).sub(pIm.mul(servesIm)));
            dIm = dRe.mul(psiIm).add(dIm.mul(psiRe)).add(pRe.mul(servesIm).add(pIm.mul(servesRe)));
            dRe = nextDRe;
            pLessOne = pLessOne.add(pRe.mul(psiLessOne).sub(pIm.mul(psiIm)));
            pIm = pRe.mul(psiIm).add(pIm.mul(psiRe));
            for (int squaring = arrays.squarings[j]; squaring > 0; squaring--) {
                pRe = pLessOne.add(one);
                FloatVector halfRe = dRe.mul(pRe).sub(dIm.mul(pIm));
                FloatVector halfIm = dRe.mul(pIm).add(dIm.mul(pRe));
                dRe = halfRe.add(halfRe);
                dIm = halfIm.add(halfIm);
                pLessOne = pLessOne.add(pRe.mul(pLessOne).sub(pIm.mul(pIm)));
                pIm = pRe.mul(pIm);
                pIm = pIm.add(pIm);
            }
        }
        dRe.intoArray(arrays.served, lane);
        FloatVector weightRe = FloatVector.fromArray(LANES, arrays.nodeWeights[node], lane);
        FloatVector weightIm = FloatVector.fromArray(LANES, arrays.nodeWeights[node], lane + IM);
        FloatVector.fromArray(LANES, arrays.terms, lane)
                .add(dRe.mul(weightRe).sub(dIm.mul(weightIm)))
                .intoArray(arrays.terms, lane);
        FloatVector.fromArray(LANES, arrays.terms, lane + IM)
                .add(dRe.mul(weightIm).add(dIm.mul(weightRe)))
                .intoArray(arrays.terms, lane + IM);
    }

    @Override
    public void addRows(float[] table, int from, float firstWeight, float secondWeight, float[] target, int at) {
        for (int i = 0; i < NEXT; i += LANES.length()) {
            FloatVector first = FloatVector.fromArray(LANES, table, from + i).mul(firstWeight);
            FloatVector second =
                    FloatVector.fromArray(LANES, table, from + NEXT + i).mul(secondWeight);
            FloatVector.fromArray(LANES, target, at + i).add(first.add(second)).intoArray(target, at + i);
        }
    }
}
