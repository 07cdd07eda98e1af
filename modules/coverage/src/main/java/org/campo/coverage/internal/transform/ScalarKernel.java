package org.campo.coverage.internal.transform;

/** The kernel in plain Java, for a JVM without the Vector API. It mirrors {@link VectorKernel} line by line. */
final class ScalarKernel implements Kernel {
    private static final int IM = TermBlock.TERMS;
    private static final int NEXT = TermBlock.FLOATS;

    @Override
    public void addNode(KernelArrays arrays, int node) {
        for (int lane = 0; lane < TermBlock.TERMS; lane++) {
            addNode(arrays, node, lane);
        }
    }

    private static void addNode(KernelArrays arrays, int node, int lane) {
        int rows = node * arrays.stride;
        float pLessOne = 0;
        float pIm = 0;
        float dRe = 0;
        float dIm = 0;
        for (int j = 0; j < arrays.factors; j++) {
            float[] table = arrays.rivalTables[j];
            int at = arrays.rivalStarts[j] - rows * NEXT + lane;
            int own = j * NEXT + lane;
            float fraction = arrays.rivalFractions[j];
            float density = arrays.densities[j];
            float inSliver = arrays.sliverDensities[j];
            float psiLessOne = between(table, at, fraction) + arrays.slivers[own] * inSliver;
            float psiIm = between(table, at + IM, fraction) + arrays.slivers[own + IM] * inSliver;
            float servesRe = arrays.shifts[own] * density;
            float servesIm = arrays.shifts[own + IM] * density;
            float psiRe = psiLessOne + 1;
            float pRe = pLessOne + 1;
            float nextDRe = (dRe * psiRe - dIm * psiIm) + (pRe * servesRe - pIm * servesIm);
            dIm = (dRe * psiIm + dIm * psiRe) + (pRe * servesIm + pIm * servesRe);
            dRe = nextDRe;
            pLessOne += pRe * psiLessOne - pIm * psiIm;
            pIm = pRe * psiIm + pIm * psiRe;
            for (int squaring = arrays.squarings[j]; squaring > 0; squaring--) {
                pRe = pLessOne + 1;
                nextDRe = (dRe * pRe - dIm * pIm) * 2;
                dIm = (dRe * pIm + dIm * pRe) * 2;
                dRe = nextDRe;
                pLessOne += pRe * pLessOne - pIm * pIm;
                pIm = pRe * pIm * 2;
            }
        }
        arrays.served[lane] = dRe;
        float[] weight = arrays.nodeWeights[node];
        arrays.terms[lane] += dRe * weight[lane] - dIm * weight[lane + IM];
        arrays.terms[lane + IM] += dRe * weight[lane + IM] + dIm * weight[lane];
    }

    private static float between(float[] table, int at, float fraction) {
        return table[at] + (table[at + NEXT] - table[at]) * fraction;
    }

    @Override
    public void addRows(float[] table, int from, float firstWeight, float secondWeight, float[] target, int at) {
        for (int i = 0; i < NEXT; i++) {
            target[at + i] += table[from + i] * firstWeight + table[from + NEXT + i] * secondWeight;
        }
    }
}
