package org.campo.radio.internal.terrain;

import org.campo.radio.TerrainProfile;

/**
 * The two antennas' heights over the smooth surface that stands for a profile in the delta-Bullington method: ITU-R
 * P.526-15, section 4.5.2, and P.1812-6, Attachment 1 to Annex 1, section 5.6. The surface is the least-squares line,
 * lowered under the highest obstruction, and never over the ground at either end.
 *
 * @param mastM the mast's height over it
 * @param receiverM the receiver's
 */
public record SmoothSurface(double mastM, double receiverM) {
    /** The two heights are over the ground at the profile's ends. Its steps may be uneven. */
    public static SmoothSurface under(TerrainProfile profile, double mastM, double receiverM) {
        int last = profile.points() - 1;
        double lengthM = profile.lengthM();
        double fromM = profile.heightM(0) + mastM;
        double toM = profile.heightM(last) + receiverM;
        double slope = (toM - fromM) / lengthM;
        double area = 0;
        double moment = 0;
        double obstructionM = 0;
        double ahead = 0;
        double behind = 0;
        double beforeM = 0;
        double heightBeforeM = profile.heightM(0);
        for (int i = 1; i <= last; i++) {
            double alongM = profile.distanceM(i);
            double heightM = profile.heightM(i);
            area += (alongM - beforeM) * (heightM + heightBeforeM);
            moment += (alongM - beforeM) * (heightM * (2 * alongM + beforeM) + heightBeforeM * (alongM + 2 * beforeM));
            double overM = heightM - fromM - slope * alongM;
            if (overM > 0 && i < last) {
                obstructionM = Math.max(obstructionM, overM);
                ahead = Math.max(ahead, overM / alongM);
                behind = Math.max(behind, overM / (lengthM - alongM));
            }
            beforeM = alongM;
            heightBeforeM = heightM;
        }
        double lowering = obstructionM == 0 ? 0 : obstructionM / (ahead + behind);
        double startM = (2 * area * lengthM - moment) / (lengthM * lengthM) - lowering * ahead;
        double endM = (moment - area * lengthM) / (lengthM * lengthM) - lowering * behind;
        return new SmoothSurface(Math.max(mastM, fromM - startM), Math.max(receiverM, toM - endM));
    }
}
